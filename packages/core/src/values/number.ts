import type { ValueType } from "../definition/parameter.js";
import { type Converted, MALFORMED } from "./converted.js";

function parseBigInt(text: string): Converted<bigint> {
  if (!/^[+-]?(\d+(_\d+)*|0x[\da-f]+(_[\da-f]+)*|0o[0-7]+(_[0-7]+)*|0b[01]+(_[01]+)*)$/i.test(text)) return MALFORMED;
  const size = BigInt(text.replace(/[+_-]/g, ""));
  return { value: text[0] === "-" ? -size : size };
}

function parseInteger(text: string): Converted<number> {
  const whole = parseBigInt(text);
  if (!("value" in whole)) return whole;
  const value = Number(whole.value);
  return Number.isSafeInteger(value) ? { value } : { reason: "inexact" };
}

/** Whether a number is too large to keep the digits that were written. `6.022e23` keeps its four. */
function losesDigits(text: string, value: number): boolean {
  const significant = (written: string) => written.replace(/e.*|\D/gi, "").replace(/^0+/, "");
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return false;
  const written = significant(text);
  const length = [...written].findLastIndex((digit) => digit !== "0") + 1;
  return significant(value.toPrecision(Math.min(length, 100))) !== written.slice(0, length);
}

function parseNumber(text: string): Converted<number> {
  const whole = parseBigInt(text);
  if ("value" in whole) {
    const value = Number(whole.value);
    return Number.isFinite(value) && BigInt(value) === whole.value ? { value } : { reason: "inexact" };
  }
  const digits = text.replace(/(?<=\d)_(?=\d)/g, "");
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(digits)) return MALFORMED;
  const value = Number(digits);
  const vanished = value === 0 && /^[^e1-9]*[1-9]/i.test(digits);
  return Number.isFinite(value) && !vanished && !losesDigits(digits, value) ? { value } : { reason: "inexact" };
}

/** Reads a number of any numeric type, in any of the ways to write one. */
export function parseNumeric(text: string, type: ValueType): Converted {
  return (type === "bigint" ? parseBigInt : type === "number" ? parseNumber : parseInteger)(text);
}
