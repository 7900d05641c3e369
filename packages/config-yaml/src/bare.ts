/** What a scalar with no quotes and no tag stands for. Only null is told from text. */
export function bareValue(text: string): string | null {
  return ["", "~", "null", "Null", "NULL"].includes(text) ? null : text;
}

const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;

export function asBoolean(text: string): boolean | undefined {
  return /^(?:true|True|TRUE|false|False|FALSE)$/.test(text) ? text.length === 4 : undefined;
}

/** It is a bigint where a number might round it. */
export function asInteger(text: string): number | bigint | undefined {
  if (!INTEGER.test(text)) return undefined;
  return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
}

export function asFloat(text: string): number | undefined {
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  if (/^\.(?:nan|NaN|NAN)$/.test(text)) return Number.NaN;
  return FLOAT.test(text) ? Number(text) : undefined;
}

/** The same scalar, typed by the core schema of YAML 1.2. */
export function typedBare(text: string): unknown {
  return asBoolean(text) ?? asInteger(text) ?? asFloat(text) ?? bareValue(text);
}
