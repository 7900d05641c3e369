import type { ConfigData, Found } from "../base/resolver.js";
import type { Slot } from "../tree/model.js";
import { placesOf } from "../tree/places.js";
import { collects } from "../tree/slot.js";
import { declaredItems, type Item, split } from "./items.js";

function scalarItem({ type }: Slot, data: ConfigData | undefined): Item {
  if (data instanceof Date && !Number.isNaN(+data))
    return type === "date" ? { value: new Date(data) } : data.toISOString();
  if (typeof data === "object" || data === undefined) return { reason: "shape", given: data };
  // A number this large has already lost digits.
  const rounded = type !== "number" && Number.isInteger(data) && !Number.isSafeInteger(data);
  return rounded ? { reason: "unquoted", given: data } : `${data}`;
}

/** What a flag's own source or config holds. The items of a list are not split again. */
export function sourcedItems(slot: Slot, found: Found): Item[] {
  const { negatable, implicit } = slot.options;
  const { value: data } = found;
  // A source works out the typed value only if it is read.
  const typed = slot.schema || negatable ? found.typed : undefined;
  if (slot.schema) return [typed === undefined && typeof data === "string" ? data : { data: typed ?? data }];
  const truth = typed ?? data;
  // A boolean in a file stands for the bare flag, or for its negation.
  if (negatable && slot.type !== "boolean" && (truth === false || (truth === true && implicit !== undefined)))
    return declaredItems(slot, truth && implicit);
  if (slot.places && Array.isArray(data)) {
    const places = placesOf(slot);
    const tupleOf = (list: ConfigData): Item => ({
      parts: (Array.isArray(list) ? list : [list]).map((part, at) => scalarItem(places[at] ?? slot, part)),
    });
    return slot.options.multiple && (data.length === 0 || data.some(Array.isArray))
      ? data.map(tupleOf)
      : [tupleOf(data)];
  }
  if (typeof data === "string") return split(slot, data);
  if (Array.isArray(data) && collects(slot)) return data.map((item) => scalarItem(slot, item));
  if (slot.type !== "map" || typeof data !== "object" || data instanceof Date) return [scalarItem(slot, data)];
  return Object.entries(data as Record<string, ConfigData | undefined>).flatMap(([key, entry]) => {
    if (entry === null || entry === undefined) return [];
    const item = scalarItem(slot, entry);
    return typeof item === "string" ? { value: [key, item] } : item;
  });
}
