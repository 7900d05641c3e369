import {
  type DocumentDetail,
  type DocumentEntry,
  type DocumentValue,
  heapGuard,
  MAX_DEPTH,
  type Refuse,
} from "@bunting/config";
import { stringFault, unexpected } from "./faults.js";

const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, COMMA, SLASH, COLON, BACKSLASH] = [9, 10, 13, 32, 34, 44, 47, 58, 92];
const [OPEN_LIST, CLOSE_LIST, OPEN_TABLE, CLOSE_TABLE] = [91, 93, 123, 125];
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?![^ \t\n\r{}[\]":,/])/y;
const LINE_COMMENT = /\/\/[^\n\r]*/y;

/** An array that was pushed to has room for 17 items, which a file of small tables would pay for many times. */
const trimmed = <Item>(items: Item[]): Item[] => (items.length < 17 ? items.slice() : items);

/** A number or a boolean. An integer is a bigint where a number might round it. */
function typedLiteral(written: string): unknown {
  const value: unknown = JSON.parse(written);
  return /^-?\d+$/.test(written) && !Number.isSafeInteger(value) ? BigInt(written) : value;
}

/** Reads JSON with comments and trailing commas. A number or a boolean stays the text that was written. */
class Reader {
  #at = 0;
  readonly #text: string;
  readonly #refuse: Refuse;
  readonly #guard = heapGuard();

  constructor(text: string, refuse: Refuse) {
    this.#text = text;
    this.#refuse = refuse;
  }

  document(): DocumentValue {
    const value = Number.isNaN(this.#peek()) ? null : this.#value(1);
    return Number.isNaN(this.#peek()) ? value : this.#expected("end");
  }

  /** The type or the items of the value whose key starts at an offset of a text that has been read before. */
  detailAt(offset: number): DocumentDetail {
    this.#at = offset;
    this.#string();
    this.#peek();
    this.#at++;
    return this.#detail();
  }

  #detail(): DocumentDetail {
    this.#guard(96);
    const code = this.#peek();
    const offset = this.#at;
    if (code !== OPEN_LIST) {
      const value = this.#value(1);
      return typeof value === "string" && code !== QUOTE ? { offset, typed: typedLiteral(value) } : { offset };
    }
    this.#at++;
    const items: DocumentDetail[] = [];
    while (this.#hasMore(CLOSE_LIST, items.length === 0)) items.push(this.#detail());
    return { offset, items };
  }

  #expected(what: Parameters<typeof unexpected>[0]): never {
    return this.#refuse(unexpected(what, this.#text, this.#at), this.#at);
  }

  /** Passes over space and comments, and gives the next character's code, or `NaN` at the end. */
  #peek(): number {
    for (;;) {
      const code = this.#text.charCodeAt(this.#at);
      if (code === SPACE || code === LINE_FEED || code === TAB || code === RETURN) this.#at++;
      else if (code !== SLASH || !this.#comment()) return code;
    }
  }

  #comment(): boolean {
    if (!this.#text.startsWith("/*", this.#at)) return this.#skip(LINE_COMMENT);
    const end = this.#text.indexOf("*/", this.#at + 2);
    this.#at = end < 0 ? this.#refuse("a comment is not closed", this.#at) : end + 2;
    return true;
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }

  #value(depth: number): DocumentValue {
    this.#guard(128);
    const code = this.#peek();
    const start = this.#at;
    if (code === QUOTE) return this.#string();
    if (code === OPEN_TABLE || code === OPEN_LIST) {
      if (depth > MAX_DEPTH) this.#refuse(`it is nested deeper than the limit of ${MAX_DEPTH} levels`, start);
      this.#at++;
      return code === OPEN_TABLE ? { entries: this.#entries(depth) } : this.#items(depth);
    }
    if (!this.#skip(LITERAL)) this.#expected("value");
    const written = this.#text.slice(start, this.#at);
    return written === "null" ? null : written;
  }

  #string(): string {
    const [text, start] = [this.#text, this.#at];
    let end = start + 1;
    let hasEscapes = false;
    for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(++end)) {
      if (!(code >= SPACE)) this.#refuse(stringFault(text, start), start);
      if (code !== BACKSLASH) continue;
      hasEscapes = true;
      end++;
    }
    this.#at = end + 1;
    if (!hasEscapes) return text.slice(start + 1, end);
    try {
      return JSON.parse(text.slice(start, end + 1));
    } catch {
      return this.#refuse(stringFault(text, start), start);
    }
  }

  /** Passes over the comma after an item, and says whether another item follows. At the end it passes the bracket. */
  #hasMore(closer: number, isFirst: boolean): boolean {
    let code = this.#peek();
    const hasComma = !isFirst && code === COMMA;
    if (hasComma) {
      this.#at++;
      code = this.#peek();
    }
    if (code === closer) {
      this.#at++;
      return false;
    }
    if (Number.isNaN(code)) this.#expected(closer === CLOSE_TABLE ? "}" : "]");
    return isFirst || hasComma || this.#expected(",");
  }

  #items(depth: number): DocumentValue[] {
    const items: DocumentValue[] = [];
    while (this.#hasMore(CLOSE_LIST, items.length === 0)) items.push(this.#value(depth + 1));
    return trimmed(items);
  }

  #entries(depth: number): DocumentEntry[] {
    const entries: DocumentEntry[] = [];
    while (this.#hasMore(CLOSE_TABLE, entries.length === 0)) {
      const offset = this.#at;
      const key = this.#peek() === QUOTE ? this.#string() : this.#expected("key");
      if (this.#peek() !== COLON) this.#expected(":");
      this.#at++;
      entries.push({ key, offset, value: this.#value(depth + 1) });
    }
    return trimmed(entries);
  }
}

export function parseJson(text: string, refuse: Refuse): DocumentValue {
  const reader = new Reader(text, refuse);
  const top = reader.document();
  if (typeof top !== "object" || top === null) return top;
  return Object.defineProperty(top, "detail", { value: (offset: number) => reader.detailAt(offset) });
}
