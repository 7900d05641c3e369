import { UsageError } from "@bunting/core";
import type { ParameterView } from "@bunting/core/addon";

// What a user typed or a handler gave, in the shape that a config file would hold, with its scalars as text.

export const badValue = (message: string): UsageError => new UsageError({ code: "invalid-value", message });

/** The words of `config set`, which a data flag has yet to read. */
export class Words {
  constructor(readonly words: readonly string[]) {}
}

export const isPlainObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && !!value && [null, Object.prototype].includes(Object.getPrototypeOf(value));

/** The items of some words, split as the command line splits them. */
function items({ options: { separator, trim } }: ParameterView, words: readonly string[]): string[] {
  const all = separator ? words.flatMap((word) => word.split(separator)) : [...words];
  return separator && trim ? all.flatMap((item) => item.trim() || []) : all;
}

export function onlyWord(key: string, [word, ...others]: readonly string[]): string {
  if (word !== undefined && others.length === 0) return word;
  throw badValue(`${key} takes one value${others.length > 0 ? "; put quotes round one that has spaces" : ""}`);
}

function fromWords(key: string, flag: ParameterView, words: readonly string[]): unknown {
  const { type, places, options, choices } = flag;
  // A boolean in a file stands for the flag's negation, or for the bare flag.
  const [word = ""] = words;
  const isTruth = word === "false" || (word === "true" && options.implicit !== undefined);
  if (options.negatable && words.length === 1 && isTruth && !choices?.includes(word)) return word === "true";
  if (places) {
    const parts = words.length === 1 ? items(flag, words) : words;
    if (!options.multiple) return parts;
    const count = Math.ceil(parts.length / places.length);
    return Array.from({ length: count }, (_, at) => parts.slice(at * places.length, (at + 1) * places.length));
  }
  if (type !== "map") return options.multiple ? items(flag, words) : onlyWord(key, words);
  return Object.fromEntries(
    items(flag, words).map((pair) => {
      const equals = pair.indexOf("=");
      if (equals < 1)
        throw badValue(`${key} takes key=value for each entry; to set just one, name it: ${key}.KEY VALUE`);
      return [pair.slice(0, equals), pair.slice(equals + 1)];
    }),
  );
}

/** A scalar of a handler as text. */
export function textOf(key: string, { type }: Pick<ParameterView, "type">, value: unknown): string {
  if (value instanceof Date && !Number.isNaN(+value)) return value.toISOString();
  if (typeof value === "number" && type === "duration") return `${value}ms`;
  if (value instanceof URL || ["string", "number", "bigint", "boolean"].includes(typeof value)) return String(value);
  throw badValue(`the value for ${key} has no form as text`);
}

function fromValue(key: string, flag: ParameterView, value: unknown): unknown {
  const { type, places, options } = flag;
  if (typeof value === "boolean" && options.negatable) return value;
  if (type === "map" && isPlainObject(value)) {
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, textOf(key, flag, each)]));
  }
  if (!Array.isArray(value)) {
    const text = textOf(key, flag, value);
    return flag.collects || places ? fromWords(key, flag, [text]) : text;
  }
  const tuple = (parts: unknown) => [parts].flat().map((part, at) => textOf(key, places?.[at] ?? flag, part));
  if (places) return options.multiple ? value.map(tuple) : tuple(value);
  const texts = value.map((item) => textOf(key, flag, item));
  return type === "map" ? fromWords(key, flag, texts) : texts;
}

/** For any flag but a data flag. */
export function givenFor(key: string, flag: ParameterView, value: unknown): unknown {
  return value instanceof Words ? fromWords(key, flag, value.words) : fromValue(key, flag, value);
}
