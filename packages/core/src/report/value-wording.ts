import type { Problem } from "../base/errors.js";
import { listed, quote } from "../base/quote.js";
import { suggest } from "../base/suggest.js";
import type { Fault, Refusal } from "../tree/fault.js";
import { label } from "../tree/label.js";
import type { Slot } from "../tree/model.js";
import { placesOf } from "../tree/places.js";
import { formatDuration } from "../values/duration.js";
import { MASK } from "./secrets.js";

function range({ type, options }: Slot): string {
  const [min, max] = [options.min ?? (type === "count" ? 0 : undefined), options.max].map((bound) =>
    bound !== undefined && type === "duration" ? formatDuration(Number(bound)) : bound,
  );
  if (min === undefined) return max === undefined ? "" : ` of at most ${max}`;
  return max === undefined ? ` of at least ${min}` : ` from ${min} to ${max}`;
}

/** What a flag or an argument accepts, in words. */
export function expected(slot: Slot): string {
  const { exists, format, unit } = slot.options;
  if (slot.places)
    return `${slot.places.length} value${slot.places.length > 1 ? "s" : ""} (${placesOf(slot)
      .map((place) => expected(place).replace(/^a value$/, "text"))
      .join("; ")})`;
  switch (slot.type) {
    case "int":
    case "bigint":
    case "count":
      return `an integer${range(slot)}`;
    case "number":
      return `a number${range(slot)}`;
    case "boolean":
      return "true or false (or yes, no, on, off, 1, 0)";
    case "choice":
      return `one of ${listed((slot.choices ?? []).map(quote), "or")}`;
    case "duration":
      return `a duration${range(slot)} with a unit, such as 500ms, 30s, 1h30m or 2d${unit ? `, or a number of ${unit}` : ""}`;
    case "date":
      return format ? `a date in the form ${format}` : "an ISO 8601 date, such as 2030-01-31 or 2030-01-31T09:30:00Z";
    case "url":
      return "an absolute URL, such as https://example.com/";
    case "path":
      return exists ? `an existing ${exists === true ? "path" : exists}` : "a path";
    case "map":
      return "key=value";
    default:
      return "a value";
  }
}

const PATH_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist",
  ENOTDIR: "it does not exist",
  EACCES: "permission is denied",
  "is-folder": "it is a directory",
  "is-file": "it is not a directory",
};

function explanation(slot: Slot, { reason, detail = "" }: Refusal, secret: boolean): string {
  switch (reason) {
    case "inexact":
      return slot.type === "int" || slot.type === "count"
        ? `out of range; expected an integer from -${Number.MAX_SAFE_INTEGER} to ${Number.MAX_SAFE_INTEGER}`
        : "out of range; expected a number that can be held exactly";
    case "range":
      return `out of range; expected ${expected(slot)}`;
    case "negative":
      return "expected a duration that is not negative";
    case "unquoted":
      return "the number is too large to be read exactly; quote the value";
    case "length":
      return `expected ${expected(slot)}${slot.options.separator ? `, in a list or joined by ${quote(slot.options.separator)}` : " in a list"}`;
    case "shape":
      if (slot.type === "map") return "expected a table of single values";
      return slot.options.multiple
        ? "expected a list of single values"
        : `expected ${expected(slot).replace("a value", "a single value")}`;
    case "no-such-date":
      return "no such date or time exists";
    case "path":
      return `${PATH_FAULTS[detail] ?? detail}; expected ${expected(slot)}`;
    case "parser":
      // A parser may quote any part of its input.
      return secret ? "its format is wrong" : detail;
    default:
      return `expected ${expected(slot)}`;
  }
}

/** A URL that could not be parsed, less whatever may be its password or its query. */
function withoutCredentials(text: string): string {
  // `git@host:path` has no password.
  const at = text.indexOf(":") < text.lastIndexOf("@") && text.includes(":") ? text.lastIndexOf("@") : -1;
  const rest = at < 0 ? text : `${/^[a-z][\w+.-]*:\/\//i.exec(text)?.[0] ?? ""}${MASK}${text.slice(at)}`;
  // An `@` may also stand inside the query.
  const query = text.indexOf("?");
  if (query >= 0 && query < at) return MASK;
  return query < 0 ? rest : `${rest.slice(0, rest.indexOf("?"))}?${MASK}`;
}

function shown(slot: Slot, given: unknown): string {
  if (Array.isArray(given)) return "(a list)";
  if (typeof given === "object") return given ? "(a table)" : "null";
  return quote(slot.type === "url" ? withoutCredentials(String(given)) : String(given));
}

export function invalidValue({ slot, origin, secret, given, refusal }: Fault & { code: "invalid-value" }): Problem {
  const what = origin.kind === "default" ? "default value" : "value";
  const head = `invalid ${what} ${secret ? "" : `${shown(slot, given)} `}for ${label(slot)}`;
  const suggestion = !secret && typeof given === "string" ? suggest(given, slot.choices ?? []) : undefined;
  const message = `${head}: ${explanation(slot, refusal, secret)}${suggestion ? `; did you mean ${quote(suggestion)}?` : ""}`;
  return { code: "invalid-value", message, origin, ...(suggestion && { suggestion }) };
}
