import type { EditScalar } from "@bunting/config";
import { type Draft, doubleQuoted, literalText, type Syntax } from "@bunting/config/edit";
import type { Section } from "./outline.js";

/** What only an escape can say, besides a line break. */
const HIDDEN = /(?![\t\n])[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/u;

export function keyText(keys: readonly string[]): string {
  return keys.map((key) => (/^[\w-]+$/.test(key) ? key : doubleQuoted(key))).join(".");
}

function stringText(text: string, like: string): string {
  const fence = /^("""|'''|')/.exec(like)?.[0];
  if (fence === "'" && !/['\n]/.test(text) && !HIDDEN.test(text)) return `'${text}'`;
  if (fence?.length !== 3) return doubleQuoted(text);
  // A line break straight after the opening quotes is not part of the text.
  const opening = like[3] === "\n" || text.includes("\n") ? "\n" : "";
  if (fence === "'''" && !/'''|'$/.test(text) && !HIDDEN.test(text)) return fence + opening + text + fence;
  const lines = text.split("\n").map((line) => doubleQuoted(line).slice(1, -1));
  return `"""${opening}${lines.join("\n")}"""`;
}

/** How TOML is written, with the habits that the file's first pair shows. */
export function syntaxOf(draft: Draft, sections: readonly Section[]): Syntax {
  const first = sections.find(({ pairs }) => pairs.length > 0)?.pairs[0];
  const equals = first && draft.text[first.value.start - 1] === "=" ? "=" : " = ";
  const scalar = (value: EditScalar, like: string): string => {
    if (typeof value === "string") return stringText(value, like);
    const text = literalText(value);
    const isTooLarge = /^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) !== BigInt(text);
    return isTooLarge ? draft.refuse("TOML cannot hold an integer of more than 64 bits") : text;
  };
  return {
    key: (keys) => keyText(keys) + equals,
    scalar,
    dottedKeys: true,
    oneLineTables: true,
    gap: " ",
    padding: " ",
    unit: "  ",
  };
}
