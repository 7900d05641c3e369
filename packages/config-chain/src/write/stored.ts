import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { EditValue } from "@bunting/config";
import type { ParameterView } from "@bunting/core/addon";
import { badValue, isPlainObject } from "./given.js";
import type { Target } from "./target.js";

// A value that its flag has accepted, with the types that it is written in.

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

/** A path that means the same from the file's folder as where it was typed. A shared file must work in any checkout. */
function movedPath(text: string, { role, path }: Target, cwd: string): string {
  if (text === "-" || text === "~" || text.startsWith("~/") || text.startsWith(`~${sep}`)) return text;
  const whole = resolve(cwd, text);
  // On Windows, `\\out` is absolute but depends on the drive.
  if (isAbsolute(text)) return sep === "/" ? text : whole;
  const near = role === "user" ? whole : relative(dirname(path), whole);
  if (isAbsolute(near)) return near;
  // `-` and `~` have a meaning of their own at the start of a path.
  return (near.split(sep).join("/") || ".").replace(/^(?=[-~])/, "./");
}

/** Plain data as it is, for a data flag and for text that is written with no type. */
export function storedData(key: string, data: unknown, above: readonly unknown[] = []): EditValue {
  if (["string", "number", "bigint", "boolean"].includes(typeof data)) return data as EditValue;
  const inner = (member: unknown) => storedData(key, member, [...above, data]);
  if (Array.isArray(data) && !above.includes(data)) return Array.from(data, inner);
  if (isPlainObject(data) && !above.includes(data)) {
    const entries = Object.entries(data).filter(([, member]) => member !== undefined);
    return { entries: entries.map(([name, member]) => ({ key: name, value: inner(member) })) };
  }
  throw badValue(`only text, numbers, booleans, lists and tables can be written; the value for ${key} holds more`);
}

/** `given` is what was checked, and `converted` what the flag made of it. */
export function storedValue(
  flag: ParameterView,
  given: unknown,
  converted: unknown,
  place: { readonly target: Target; readonly cwd: string },
): EditValue {
  const scalar = ({ type }: ParameterView, text: string, value: unknown): EditValue => {
    if (type === "path") return movedPath(text, place.target, place.cwd);
    // Digits stay as they were typed, as in `1.50`.
    if ((type === "number" || type === "duration") && NUMBER.test(text)) return { number: text };
    return ["int", "count", "bigint", "number", "boolean"].includes(type) ? (value as EditValue) : text;
  };
  const one = (item: unknown, value: unknown): EditValue =>
    flag.places?.map((each, at) => scalar(each, (item as string[])[at] as string, (value as unknown[])[at])) ??
    scalar(flag, item as string, value);
  if (typeof given === "boolean" || flag.type === "map") return storedData(flag.key, given);
  if (!flag.options.multiple) return one(given, converted);
  return (given as unknown[]).map((item, at) => one(item, (converted as unknown[])[at]));
}
