import type { Parser } from "web-tree-sitter";
import type { Source } from "./source.js";

const HINTS: Readonly<Record<string, string>> = {
  "'": "strings need double quotes",
  ":": 'expected "=" after the name',
  ";": 'unexpected ";"; attributes are parted by new lines or commas',
  '"': "unexpected string",
};

/** Where the parser first got stuck. Only its log says so: the tree shows how it recovered, often lines away. */
export function stuckAt(parser: Parser, input: string): number {
  let [place, isStuck] = ["", false];
  parser.setLogger((message) => {
    isStuck ||= message.startsWith("detect_error");
    if (!isStuck && message.startsWith("process ")) place = message;
  });
  parser.parse(input, null, { progressCallback: () => isStuck })?.delete();
  const [, row = 0, bytes = 0] = (/row:(\d+), col:(\d+)/.exec(place) ?? []).map(Number);
  return input.split("\n", row).reduce((sum, line) => sum + line.length + 1, bytes / 2);
}

function lastOpenBracket(outline: string): number | undefined {
  const open: number[] = [];
  for (const { 0: bracket, index } of outline.matchAll(/[[\]{}()]/g)) {
    if ("[{(".includes(bracket)) open.push(index);
    else open.pop();
  }
  return open.at(-1);
}

/** Refuses a text that the grammar does not accept. It names signs, and never a word, which may be a secret. */
export function refuseSyntax({ outline, heads, refuse }: Source, stuck: number): never {
  const offset = outline.length - outline.slice(stuck).trimStart().length;
  const sign = outline[offset] ?? "";
  const before = outline.slice(0, offset).trimEnd();
  const open = lastOpenBracket(before);
  const bracket = outline[open ?? -1];
  const unfinished = (start: string): never =>
    refuse(
      start.endsWith("=")
        ? 'expected a value after "="'
        : 'this line is incomplete; expected "name = value" or a block',
      start.length - 1,
    );

  if (!sign) return bracket ? refuse(`this "${bracket}" is not closed`, open) : unfinished(before);
  if (sign === "}" && bracket === "{") unfinished(before);
  // The grammar reads on over a line's end, so it takes the next key for the rest of an unfinished line.
  const lineStart = before.lastIndexOf("\n") + 1;
  const earlier = before.slice(0, lineStart).trimEnd();
  const line = before.slice(lineStart).trimStart();
  const isNextKey = "={".includes(sign) && /^(?:[\w\x80-\uffff.-]+|" *")$/.test(line);
  const startsLine = heads.has(offset) && outline.slice(before.length, offset).includes("\n");
  if (bracket !== "[") {
    if (startsLine) unfinished(before);
    if (isNextKey && earlier && !/[{,]$/.test(earlier)) unfinished(earlier);
    if (before.endsWith(",") && /["\d]/.test(sign))
      refuse('expected a key after ","; a list needs "[" and "]"', offset);
    if (sign === "=" && /^[\w-]+ +"[" ]+$/.test(line)) refuse('a block with labels takes no "="', offset);
  }
  if (bracket === "[" && sign !== "'") refuse('expected a value, "," or "]" in the list', offset);
  if (/[./:]/.test(sign) && line.includes("=")) refuse(`unexpected "${sign}"; put text in double quotes`, offset);
  return refuse(HINTS[sign] ?? (/[!-/:-@[-^`{-~]/.test(sign) ? `unexpected "${sign}"` : "unexpected text"), offset);
}
