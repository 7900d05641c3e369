import type { EditScalar, EditValue } from "../change.js";

/** An entry of a table, or with no key an item of a list. */
export interface Member {
  readonly key?: string | undefined;
  readonly value: EditValue;
}

/** Whether a value is neither a list nor a table. */
export function isScalar(value: EditValue): value is EditScalar {
  return typeof value !== "object" || "number" in value;
}

/** What a list or a table holds. A scalar holds nothing. */
export function membersOf(value: EditValue): readonly Member[] {
  if (isScalar(value)) return [];
  return "length" in value ? value.map((item) => ({ value: item })) : value.entries;
}

/** A value inside one new table for each key. */
export function nested(keys: readonly string[], value: EditValue): EditValue {
  return keys.reduceRight((inner: EditValue, key) => ({ entries: [{ key, value: inner }] }), value);
}

/** A number or a boolean, in JSON's syntax. */
export function literalText(value: Exclude<EditScalar, string>): string {
  if (typeof value === "object") return value.number;
  if (typeof value !== "number") return String(value);
  if (Object.is(value, -0)) return "-0.0";
  // Written out in full, it would pass for an exact integer.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** Text in double quotes, with only the escapes that JSON, YAML and TOML share. */
export function doubleQuoted(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
