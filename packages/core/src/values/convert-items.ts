import type { RunScope } from "../base/resolver.js";
import type { Fault, Refusal } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import type { Converted } from "./converted.js";
import type { Conversion, Offer } from "./items.js";
import { parseText } from "./parse-text.js";

/** Converts each item of an offer as a single value, and gathers them as the declared type does. */
export async function convertItems(slot: Slot, offer: Offer, scope: RunScope): Promise<Conversion> {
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
    // A fault for each of a million items would fill a small heap.
    if (faults.length > 9999) break;
    const result = typeof item === "string" ? await parseText(slot, item, scope, offer) : (item as Converted);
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
