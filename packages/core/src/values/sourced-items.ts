import type { ConfigData } from "../base/resolver.js";
import type { Slot } from "../tree/model.js";
import { collects } from "../tree/slot.js";
import { type Item, split } from "./items.js";

function scalarItem({ type }: Slot, data: ConfigData | undefined): Item {
  if (data instanceof Date && !Number.isNaN(+data))
    return type === "date" ? { value: new Date(data) } : data.toISOString();
  if (typeof data === "object" || data === undefined) return { reason: "shape", given: data };
  // A number this large has already lost digits.
  const rounded = type !== "number" && Number.isInteger(data) && !Number.isSafeInteger(data);
  return rounded ? { reason: "unquoted", given: data } : `${data}`;
}

/** What a flag's own source or config holds. The items of a list are not split again. */
export function sourcedItems(slot: Slot, data: ConfigData): Item[] {
  if (typeof data === "string") return split(slot, data);
  if (Array.isArray(data) && collects(slot)) return data.map((item) => scalarItem(slot, item));
  if (slot.type !== "map" || typeof data !== "object" || data instanceof Date) return [scalarItem(slot, data)];
  return Object.entries(data as Record<string, ConfigData | undefined>).flatMap(([key, entry]) => {
    if (entry === null || entry === undefined) return [];
    const item = scalarItem(slot, entry);
    return typeof item === "string" ? { value: [key, item] } : item;
  });
}
