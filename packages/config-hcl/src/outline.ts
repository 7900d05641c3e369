import { heapGuard, type Refuse } from "@bunting/config";
import type { Source } from "./source.js";
import { readHeredoc, readQuoted } from "./strings.js";

/** A syntax tree takes some hundred bytes for each token, and WebAssembly has little memory to give. */
const MOST_TOKENS = 200_000;

/** About the most heap that a token takes, as a label with a table of its own, and that the copies of a character take. */
const TOKEN_BYTES = 550;
const CHARACTER_BYTES = 4;

/**
 * Reads the strings, and leaves the structure to the grammar. Its own strings lose white space, run over line ends,
 * and cost a node for each character. It also lacks numbers such as `1e3`, which it is shown as zeros.
 */
export function outlineOf(text: string, refuse: Refuse): Omit<Source, "heads"> {
  const token =
    /(?<note>(?:#|\/\/)[^\n]*)|\/\*|<<|(?<power>\d+[eE][-+]?\d+)|\d+\.\d+(?:[eE][-+]?\d+)?|\w[\w-]*|[^ \t-\r]/g;
  const strings = new Map<number, string>();
  let [outline, count] = ["", 0];
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const { 0: word, index: start, groups } = match;
    let shown: string | undefined;
    if (++count > MOST_TOKENS) refuse("it is longer than the limit of 200,000 words and signs", start);
    if (groups?.note) shown = " ".repeat(word.length);
    else if (groups?.power) shown = "0".repeat(word.length);
    else if (word === "/*") {
      const close = text.indexOf("*/", start + 2);
      shown = close < 0 ? refuse("a comment is not closed", start) : " ".repeat(close + 2 - start);
    } else if (word === '"' || word === "<<") {
      const { value, end } = (word === '"' ? readQuoted : readHeredoc)(text, start, refuse);
      strings.set(start, value);
      shown = `"${" ".repeat(end - start - 2)}"`;
    }
    if (shown === undefined) continue;
    outline += text.slice(outline.length, start) + shown;
    token.lastIndex = outline.length;
  }
  heapGuard()(count * TOKEN_BYTES + text.length * CHARACTER_BYTES);
  return { text, outline: outline + text.slice(outline.length), strings, details: new Map(), refuse };
}

/** The grammar spends a node on each character of white space, so it is shown a run of them as one comment. */
export function forGrammar(input: string): string {
  return input.replace(/[ \t\n\v\f]+/g, (run) => (run.length < 5 ? run : ` /*${" ".repeat(run.length - 5)}*/`));
}
