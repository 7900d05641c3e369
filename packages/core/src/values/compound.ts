import type { RunScope } from "../base/resolver.js";
import type { Slot } from "../tree/model.js";
import { convertData } from "./data.js";
import type { Conversion, Offer } from "./items.js";
import { convertTuples } from "./tuple.js";

/** Converts a value that has members. Few programs have one, so this file is loaded on demand. */
export function convertCompound(slot: Slot, offer: Offer, scope: RunScope): Promise<Conversion> {
  return slot.schema ? convertData(slot, slot.schema, offer) : convertTuples(slot, offer, scope);
}
