import { heapGuard } from "@bunting/config";
import type { Outline, OutlineItem, Span } from "@bunting/config/edit";
import { Scanner } from "./scanner.js";

/** A header with the pairs below it. The top of the file is one with no keys and no text. */
export interface Section extends Span {
  readonly keys: readonly string[];
  readonly isArray: boolean;
  readonly pairs: OutlineItem[];
}

/** Also notes the comments that it passes over. */
class CommentScanner extends Scanner {
  readonly comments: Span[] = [];

  override peek(): string {
    const from = this.at;
    const next = super.peek();
    if (this.at - from === 0) return next;
    for (const { 0: comment, index } of this.text.slice(from, this.at).matchAll(/#[^\n]*/g)) {
      this.comments.push({ start: from + index, end: from + index + comment.length });
    }
    return next;
  }
}

/** Where the tables, the values and the comments of a valid text are. */
export function outlineOf(text: string): { sections: Section[]; comments: Span[] } {
  const scanner = new CommentScanner(text);
  const guard = heapGuard();
  const key = () => scanner.key().map((name) => name.key);

  const item = (hasKey: boolean): OutlineItem => {
    const start = scanner.at;
    const keys = hasKey ? key() : [];
    if (hasKey) scanner.skip("=");
    const inner = value();
    return { start, end: inner.end, keys, value: inner, comma: scanner.skip(",") ? scanner.at - 1 : undefined };
  };
  const value = (): Outline => {
    guard(320);
    const first = scanner.peek();
    const start = scanner.at;
    if (first !== "[" && first !== "{") {
      scanner.scalar();
      return { kind: "scalar", start, end: start + text.slice(start, scanner.at).trimEnd().length, items: [] };
    }
    const items: OutlineItem[] = [];
    for (scanner.at++; !"]}".includes(scanner.peek()); ) items.push(item(first === "{"));
    return { kind: first === "{" ? "table" : "list", start, end: ++scanner.at, items };
  };
  const header = (): Section => {
    const start = scanner.at++;
    const isArray = scanner.skip("[");
    const keys = key();
    scanner.at += isArray ? 2 : 1;
    return { start, end: scanner.at, keys, isArray, pairs: [] };
  };

  const sections: Section[] = [{ start: 0, end: 0, keys: [], isArray: false, pairs: [] }];
  for (let next = scanner.peek(); next; next = scanner.peek()) {
    if (next === "[") sections.push(header());
    else sections.at(-1)?.pairs.push(item(true));
  }
  return { sections, comments: scanner.comments };
}
