import type { RunScope } from "../base/resolver.js";
import type { Slot } from "../tree/model.js";
import { convertItems } from "./convert-items.js";
import type { Conversion, Offer } from "./items.js";

/** The value of a flag or an argument that nothing sets. */
export function emptyValue({ type, options, role }: Slot): unknown {
  if (type === "map") return {};
  if (options.multiple) return [];
  if (type === "count") return 0;
  return type === "boolean" && role !== "argument" && !options.optional ? false : undefined;
}

/** Converts an offer by the declared type, and reports each item that does not fit. */
export async function convert(slot: Slot, offer: Offer, scope: RunScope): Promise<Conversion> {
  return slot.places || slot.schema
    ? (await import("./compound.js")).convertCompound(slot, offer, scope)
    : convertItems(slot, offer, scope);
}
