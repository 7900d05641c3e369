import type { RunScope } from "../base/resolver.js";
import type { Fault } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import { placesOf } from "../tree/places.js";
import { convertItems } from "./convert-items.js";
import type { Conversion, Item, Offer } from "./items.js";

/** An offer's items as tuples. Text that has been split, as from a variable, fills one tuple after another. */
function grouped(slot: Slot, items: readonly Item[], size: number): Item[] {
  if (items.some((item) => typeof item !== "string")) return [...items];
  if (!slot.options.multiple) return [{ parts: items }];
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => ({
    parts: items.slice(at * size, (at + 1) * size),
  }));
}

/** Converts the parts of each tuple by the types of their places. */
export async function convertTuples(slot: Slot, offer: Offer, scope: RunScope): Promise<Conversion> {
  const { origin } = offer;
  const places = placesOf(slot);
  const secret = !!(slot.options.secret || offer.secret);
  const faults: Fault[] = [];
  const tuples: unknown[] = [];
  for (const item of grouped(slot, offer.items, places.length)) {
    if (typeof item !== "string" && "value" in item) {
      tuples.push([...(item.value as unknown[])]);
      continue;
    }
    const parts = typeof item !== "string" && "parts" in item ? item.parts : [item];
    if (parts.length !== places.length) {
      const given = parts.length === 1 && typeof parts[0] === "string" ? parts[0] : parts;
      faults.push({ code: "invalid-value", slot, origin, secret, given, refusal: { reason: "length" } });
      continue;
    }
    const tuple: unknown[] = [];
    for (const [at, place] of places.entries()) {
      const converted = await convertItems(place, { ...offer, items: parts.slice(at, at + 1) }, scope);
      const message = converted.faults.length === 0 && (await place.options.validate?.(converted.value));
      if (typeof message === "string") faults.push({ code: "failed-validation", message, slot, origin });
      faults.push(...converted.faults);
      tuple.push(converted.value);
    }
    tuples.push(tuple);
  }
  return { value: faults.length > 0 ? undefined : slot.options.multiple ? tuples : tuples[0], faults };
}
