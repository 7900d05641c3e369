import type { Refuse } from "@bunting/config";
import { needsEvaluating } from "./source.js";
import { replaceEach, TextBuilder } from "./text-builder.js";

/** A string's value, and the offset after its closing delimiter. */
export interface Literal {
  readonly value: string;
  readonly end: number;
}

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\" };

/** `$${` and `%%{` stand for `${` and `%{`, which on their own start a template. */
function templateMark(mark: string, offset: number, refuse: Refuse): string {
  if (mark.length === 3) return mark.slice(1);
  return refuse(needsEvaluating("a template", `for the text ${mark} write ${mark[0]}${mark}`), offset);
}

function escaped(sequence: string, offset: number, refuse: Refuse): string {
  if (sequence.length <= 2) {
    return ESCAPES[sequence.slice(1)] ?? refuse("an unknown escape in a string; write a backslash as \\\\", offset);
  }
  const code = Number.parseInt(sequence.slice(2), 16);
  const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isCharacter ? String.fromCodePoint(code) : refuse("an escape names no Unicode character", offset);
}

export function readQuoted(text: string, start: number, refuse: Refuse): Literal {
  const special = /["\n]|\$?\$\{|%?%\{|\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|.?)/g;
  const value = new TextBuilder();
  let from = start + 1;
  special.lastIndex = from;
  for (let match = special.exec(text); match && match[0] !== "\n"; match = special.exec(text)) {
    const [mark] = match;
    const plain = text.slice(from, match.index);
    from = special.lastIndex;
    if (mark === '"') return { value: value.finish(plain), end: from };
    value.add(plain + (mark[0] === "\\" ? escaped : templateMark)(mark, match.index, refuse));
  }
  return refuse("a string is not closed on its line", start);
}

/** Takes off the indentation that all lines share. Blank lines do not count, and stay as they are. */
function flush(text: string): string {
  const indent = /(?<![^\n])[^\S\n]*(?=\S)/g;
  let shared = Infinity;
  for (const [spaces] of text.matchAll(indent)) shared = Math.min(shared, spaces.length);
  return replaceEach(text, indent, (spaces) => spaces.slice(shared));
}

/** The line that ends a heredoc, with the line break ahead of it. No pattern is made of the name, which may be long. */
function closerOf(text: string, name: string, from: number): RegExpExecArray | null {
  const line = /\n[ \t]*(\S+)[ \t]*(?=\n|$)/g;
  line.lastIndex = from;
  let match = line.exec(text);
  while (match && match[1] !== name) match = line.exec(text);
  return match;
}

export function readHeredoc(text: string, start: number, refuse: Refuse): Literal {
  const opener = /<<(-?)(\S+)[ \t]*\n/y;
  opener.lastIndex = start;
  const [, dash, name = ""] = opener.exec(text) ?? [];
  if (!/^[\p{ID_Start}_]/u.test(name) || /[^\p{ID_Continue}-]/u.test(name)) {
    refuse("expected a name and then a new line after <<", start);
  }
  const from = opener.lastIndex;
  const last =
    closerOf(text, name, from - 1) ?? refuse("a heredoc is not closed; expected its name on a line of its own", start);
  const lines = text.slice(from, last.index + 1);
  const value = replaceEach(lines, /\$?\$\{|%?%\{/g, (mark, index) => templateMark(mark, from + index, refuse));
  return { value: dash ? flush(value) : value, end: last.index + last[0].length };
}
