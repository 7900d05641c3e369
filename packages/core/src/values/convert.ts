import type { Parser } from "../definition/options.js";
import type { Fault } from "../errors/fault.js";
import type { Origin, RunScope } from "../resolve/resolver.js";
import type { Slot } from "../tree/slot.js";
import { parseBoolean } from "./boolean.js";
import { type Converted, MALFORMED, type Refusal } from "./converted.js";
import { parseCustom } from "./custom.js";
import { parseDuration } from "./duration.js";
import type { Item } from "./items.js";
import { parseBigInt, parseInteger, parseNumber } from "./number.js";
import { parsePath } from "./path.js";
import { parseUrl } from "./url.js";

/** What one source holds for one flag, not yet converted. */
export interface Offer {
  readonly items: readonly Item[];
  readonly origin: Origin;
  /** The place of its source in the order of priority. Lower wins. */
  readonly rank: number;
  readonly secret?: boolean | undefined;
  readonly base?: string | undefined;
}

export interface Conversion {
  readonly value: unknown;
  readonly faults: readonly Fault[];
}

async function parseText(slot: Slot, text: string, scope: RunScope, { base, origin }: Offer): Promise<Converted> {
  switch (slot.type) {
    case "string":
      return { value: text };
    case "int":
    case "count":
      return parseInteger(text);
    case "bigint":
      return parseBigInt(text);
    case "number":
      return parseNumber(text);
    case "boolean":
      return parseBoolean(text);
    case "choice":
      return slot.choices?.includes(text) ? { value: text } : MALFORMED;
    case "duration":
      return parseDuration(text);
    case "url":
      return parseUrl(text);
    case "path":
      return parsePath(text, slot.options, scope, base);
    case "custom":
      return parseCustom(text, slot.parser as Parser);
    case "map": {
      const equals = text.indexOf("=");
      return equals > 0 ? { value: [text.slice(0, equals), text.slice(equals + 1)] } : MALFORMED;
    }
    case "date": {
      const { parseDate } = await import("./date.js");
      const date = parseDate(text, slot.options);
      // An author may write a default in ISO 8601 whatever the format.
      return "reason" in date && origin.kind === "default" ? parseDate(text, { zone: slot.options.zone }) : date;
    }
  }
}

/** The value of a flag or an argument that nothing sets. */
export function emptyValue({ type, options, role }: Slot): unknown {
  if (type === "map") return {};
  if (options.multiple) return [];
  if (type === "count") return 0;
  return type === "boolean" && role !== "argument" ? false : undefined;
}

/** Converts an offer by the declared type, and reports each item that does not fit. */
export async function convert(slot: Slot, offer: Offer, scope: RunScope): Promise<Conversion> {
  const { type, options } = slot;
  const { min = type === "count" ? 0 : -Infinity, max = Infinity } = options;
  const faults: Fault[] = [];
  const refuse = (given: unknown, refusal: Refusal) =>
    faults.push({
      code: "invalid-value",
      slot,
      origin: offer.origin,
      secret: !!(options.secret || offer.secret),
      given,
      refusal,
    });
  const checkRange = (value: unknown, given: unknown) => {
    const numeric = typeof value === "number" || typeof value === "bigint";
    if (numeric && (value < min || value > max)) refuse(given, { reason: "range" });
  };

  let values: unknown[] = [];
  for (const item of offer.items) {
    const result = typeof item === "string" ? await parseText(slot, item, scope, offer) : item;
    if ("reason" in result) refuse("given" in result ? result.given : item, result);
    else {
      values.push(result.value);
      if (type !== "count") checkRange(result.value, typeof item === "string" ? item : result.value);
    }
  }
  if (type === "count" && faults.length === 0) {
    values = [(values as number[]).reduce((sum, count) => sum + count)];
    checkRange(values[0], values[0]);
  }
  if (faults.length > 0) return { value: undefined, faults };
  // `fromEntries` makes `__proto__` an ordinary key.
  if (type === "map") return { value: Object.fromEntries(values as [string, string][]), faults };
  return { value: options.multiple ? values : values[0], faults };
}
