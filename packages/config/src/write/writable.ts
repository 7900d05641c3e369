import type { ConfigChange, EditValue } from "../change.js";
import { isScalar, literalText, membersOf } from "../edit/values.js";
import { MAX_DEPTH, MAX_KEY, TOO_DEEP, TOO_LONG } from "../limits.js";

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;

function textFault(text: string): string | undefined {
  return /\p{Surrogate}/u.test(text) ? "the text holds half of a character (a lone surrogate)" : undefined;
}

function keyFault(path: readonly string[]): string | undefined {
  const key = path.join(".");
  return key.length > MAX_KEY ? TOO_LONG : textFault(key);
}

function valueFault(value: EditValue, path: readonly string[], depth: number): string | undefined {
  if (typeof value === "string") return textFault(value);
  if (typeof value === "boolean") return undefined;
  if (isScalar(value)) {
    return NUMBER.test(literalText(value)) ? undefined : "expected a finite number such as 12, -0.5 or 1e3";
  }
  if (depth >= MAX_DEPTH) return TOO_DEEP;
  const keys = new Set<string>();
  for (const { key, value: inner } of membersOf(value)) {
    if (key !== undefined && keys.has(key)) return "the new value has a key twice";
    if (key !== undefined) keys.add(key);
    const below = key === undefined ? path : [...path, key];
    const fault = keyFault(below) ?? valueFault(inner, below, depth + 1);
    if (fault) return fault;
  }
  return undefined;
}

/** Why no format could write a change so that it can be read again. It never quotes the value. */
export function changeFault({ path, value }: ConfigChange): string | undefined {
  if (path.length === 0) return "no key is given";
  if (value === undefined) return undefined;
  return path.length > MAX_DEPTH ? TOO_DEEP : (keyFault(path) ?? valueFault(value, path, path.length));
}
