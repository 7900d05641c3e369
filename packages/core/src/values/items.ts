import type { Origin } from "../base/origin.js";
import type { Found } from "../base/resolver.js";
import type { Mention } from "../parse/line.js";
import type { Fault, Refusal } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import { collects } from "../tree/slot.js";

export interface Conversion {
  readonly value: unknown;
  readonly faults: readonly Fault[];
}

/** One value on its way to a flag: text to convert, a value that is ready, a tuple's parts, a schema's data, or a refusal. */
export type Item =
  | string
  | { readonly parts: readonly Item[] }
  | { readonly value: unknown }
  | { readonly data: unknown }
  | (Refusal & { readonly given: unknown });

/** The items in one word, variable or single config value. */
export function split(slot: Slot, text: string): string[] {
  const { separator, trim } = slot.options;
  if (!separator || !(collects(slot) || slot.places)) return [text];
  return trim ? text.split(separator).flatMap((item) => item.trim() || []) : text.split(separator);
}

/** An author's `default` or `implicit` value. Those that a run could change are copied. */
function declaredItem({ type }: Slot, value: unknown): Item {
  if ((type === "url" && value) || (typeof value === "string" && ["duration", "date", "path"].includes(type)))
    return `${value}`;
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
  return mentions
    .slice(collects(slot) ? 0 : slot.type === "count" ? countFrom() : -1)
    .flatMap(({ text, spelling, item }) => {
      if (text !== undefined) return item ?? split(slot, text);
      const bare = slot.type === "count" ? 1 : !slot.negations.includes(spelling) && (slot.options.implicit ?? true);
      return declaredItem(slot, bare);
    });
}

/** What one source holds for one flag, not yet converted. */
export interface Offer {
  readonly items: readonly Item[];
  readonly origin: Origin;
  /** The place of its source in the order of priority. Lower wins. */
  readonly rank: number;
  secret?: boolean | undefined;
  /** Kept for `markSecrets`, which knows the secret flags of other commands too. */
  holdsSecret?: ((isSecret: (variable: string) => boolean) => boolean) | undefined;
  readonly base?: string | undefined;
  /** The dotted key that config was asked for. */
  readonly key?: string;
  /** Where a member of its data is. */
  readonly locate?: Found["locate"];
  /** The line that it rests on, if that may have come with a checkout. */
  readonly untrusted?: Origin | undefined;
  /** A constraint made it. */
  readonly implied?: boolean;
  /** What it gave, where it is one part of a merged value. */
  conversion?: Conversion;
}
