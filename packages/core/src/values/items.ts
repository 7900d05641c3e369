import type { Origin } from "../base/origin.js";
import type { ConfigData } from "../base/resolver.js";
import type { Mention } from "../parse/line.js";
import type { Refusal } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import { collects } from "../tree/slot.js";

/** One value on its way to a flag: text to convert, a value that is ready, or data that cannot be used. */
export type Item = string | { readonly value: unknown } | (Refusal & { readonly given: unknown });

function split(slot: Slot, text: string): string[] {
  const { separator } = slot.options;
  return separator && collects(slot) ? text.split(separator) : [text];
}

/** An author's `default` or `implicit` value. Those that a run could change are copied. */
function declaredItem({ type }: Slot, value: unknown): Item {
  if (type === "url" || (typeof value === "string" && ["duration", "date", "path"].includes(type))) return `${value}`;
  return { value: value instanceof Date ? new Date(value) : value };
}

export function declaredItems(slot: Slot, value: unknown): Item[] {
  if (slot.type === "map") return Object.entries(value as object).map((pair) => ({ value: pair }));
  return (slot.options.multiple ? [value].flat() : [value]).map((item) => declaredItem(slot, item));
}

export function mentionedItems(slot: Slot, mentions: readonly Mention[]): Item[] {
  // A count adds up from the last number that was given.
  const countFrom = () =>
    Math.max(
      0,
      mentions.findLastIndex(({ text }) => text !== undefined),
    );
  return mentions.slice(collects(slot) ? 0 : slot.type === "count" ? countFrom() : -1).flatMap(({ text, spelling }) => {
    if (text !== undefined) return split(slot, text);
    const bare = slot.type === "count" ? 1 : (slot.options.implicit ?? !slot.negations.includes(spelling));
    return declaredItem(slot, bare);
  });
}

function scalarItem({ type }: Slot, data: ConfigData | undefined): Item {
  if (data instanceof Date && !Number.isNaN(+data))
    return type === "date" ? { value: new Date(data) } : data.toISOString();
  if (typeof data === "object" || data === undefined) return { reason: "shape", given: data };
  // A number this large has already lost digits.
  const rounded = type !== "number" && Number.isInteger(data) && !Number.isSafeInteger(data);
  return rounded ? { reason: "unquoted", given: data } : `${data}`;
}

/** What the environment, a flag's own source or config holds. The items of a list are not split again. */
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

/** What one source holds for one flag, not yet converted. */
export interface Offer {
  readonly items: readonly Item[];
  readonly origin: Origin;
  /** The place of its source in the order of priority. Lower wins. */
  readonly rank: number;
  readonly secret?: boolean | undefined;
  readonly base?: string | undefined;
}
