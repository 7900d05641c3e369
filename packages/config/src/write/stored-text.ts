import type { Splice } from "../change.js";
import { decode } from "../decode.js";

const ENCODERS: readonly ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(text, "utf16le").swap16(),
];

/** A file's text with its own line endings, and the way back to its bytes. */
export interface StoredText {
  readonly text: string;
  encode(text: string): Uint8Array;
}

/** The encoding is the one that gives the same bytes again, which also proves that nothing is lost on the way. */
export function storedText(bytes: Uint8Array, name: string): StoredText | undefined {
  const text = decode(bytes, name);
  for (const encoder of ENCODERS) {
    const mark = ["", "\ufeff"].find((each) => encoder(each + text).equals(bytes));
    if (mark !== undefined) return { text, encode: (changed) => encoder(mark + changed) };
  }
  return undefined;
}

/**
 * Applies splices that point into the text as a format saw it, where every line ends in `\n`. A new line ends as the
 * line that it is added at does, or the last one that has an ending.
 */
export function applySplices(text: string, splices: readonly Splice[]): string {
  // A format does not see a second byte-order mark either.
  let [stored, seen] = [text.startsWith("\ufeff") ? 1 : 0, 0];
  const advance = (offset: number): number => {
    for (; seen < offset; seen++) stored += text[stored] === "\r" && text[stored + 1] === "\n" ? 2 : 1;
    return stored;
  };
  const endings = /\r\n?|\n/g;
  const endingAt = (offset: number): string => {
    endings.lastIndex = offset;
    const last = () => Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
    return endings.exec(text)?.[0] ?? /(\r\n?|\n)$/.exec(text.slice(Math.max(last() - 1, 0), last() + 1))?.[0] ?? "\n";
  };

  let [result, copied] = ["", 0];
  for (const splice of splices) {
    const start = advance(splice.start);
    result += text.slice(copied, start) + splice.text.replaceAll("\n", () => endingAt(start));
    copied = advance(splice.end);
  }
  return result + text.slice(copied);
}
