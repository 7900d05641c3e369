interface Word {
  /** The word's position in the list it came from, counting from 0. */
  readonly index: number;
  /** The word exactly as typed. */
  readonly text: string;
}

/** A word that has the look of a flag: `--name`, `--name=value`, `-abc` or `-n=value`. */
export interface FlagToken extends Word {
  /** `"long"` for two dashes, `"short"` for one. */
  readonly kind: "long" | "short";
  /** What stands between the dashes and the first `=`. Only definitions can tell how a short one splits. */
  readonly name: string;
  /** What follows the first `=`, if there is one. */
  readonly value: string | undefined;
}

/** A word that is no flag by its look. */
export interface PlainToken extends Word {
  /** `"terminator"` is `--`. `"dashed"` starts with a dash and no letter, as `-7` does. A lone `-` is a `"word"`. */
  readonly kind: "word" | "dashed" | "terminator";
}

/** One command-line word, sorted by its look alone. */
export type Token = FlagToken | PlainToken;

function startsWithLetter(text: string): boolean {
  const lower = text.charCodeAt(0) | 32;
  // The Unicode class is slow to build, so it is kept from the source and from ASCII input.
  // biome-ignore lint/complexity/useRegexLiterals: a literal would be checked when the file loads
  return lower < 128 ? lower > 96 && lower < 123 : new RegExp("^\\p{L}", "u").test(text);
}

/** Sorts one word, whatever came before it. For a parser that decides by itself where flags end. */
export function lexWord(text: string, index: number): Token {
  if (text[0] !== "-" || text === "-") return { kind: "word", index, text };
  if (text === "--") return { kind: "terminator", index, text };
  const long = text[1] === "-";
  if (!long && !startsWithLetter(text.slice(1))) return { kind: "dashed", index, text };
  const equals = text.indexOf("=");
  return {
    kind: long ? "long" : "short",
    index,
    text,
    name: text.slice(long ? 2 : 1, equals < 0 ? undefined : equals),
    value: equals < 0 ? undefined : text.slice(equals + 1),
  };
}

/** Gives one token for each word. Every word after the first `--` is a `"word"`. */
export function lex(argv: readonly string[]): Token[] {
  const end = argv.indexOf("--");
  return argv.map((text, index) => (end >= 0 && index > end ? { kind: "word", index, text } : lexWord(text, index)));
}
