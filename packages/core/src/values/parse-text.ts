import type { RunScope } from "../base/resolver.js";
import type { Parser } from "../definition/options.js";
import type { ValueType } from "../definition/parameter.js";
import type { Slot } from "../tree/model.js";
import { parseBoolean } from "./boolean.js";
import { type Converted, MALFORMED } from "./converted.js";
import { parseCustom } from "./custom.js";
import { parseDuration } from "./duration.js";
import type { Offer } from "./items.js";
import { parsePath } from "./path.js";
import { parseUrl } from "./url.js";

/** A number that is written as JavaScript would print it, as nearly all are, needs no pattern. */
function isPlainNumber(text: string, type: ValueType): boolean {
  const value = +text;
  return (
    `${value}` === text && type !== "bigint" && Number.isSafeInteger(type === "number" ? Math.trunc(value) : value)
  );
}

/** Converts one piece of text by the declared type. */
export async function parseText(
  slot: Slot,
  text: string,
  scope: RunScope,
  { base, origin }: Offer,
): Promise<Converted> {
  switch (slot.type) {
    case "string":
      return { value: text };
    case "int":
    case "count":
    case "bigint":
    case "number":
      if (isPlainNumber(text, slot.type)) return { value: +text };
      return (await import("./number.js")).parseNumeric(text, slot.type);
    case "boolean":
      return parseBoolean(text);
    case "choice":
      return slot.choices?.includes(text) ? { value: text } : MALFORMED;
    case "duration":
      return parseDuration(text, slot.options);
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
    case "date":
      return (await import("./date.js")).parseDate(text, slot, origin.kind === "default");
  }
}
