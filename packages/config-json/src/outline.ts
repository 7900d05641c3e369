import { heapGuard } from "@bunting/config";
import type { Outline, OutlineItem, Span } from "@bunting/config/edit";

const NONE: readonly OutlineItem[] = [];

/** Where the values and the comments of a valid text are. A text of only comments has no `top`. */
export function outlineOf(text: string): { top: Outline | undefined; comments: Span[] } {
  const comments: Span[] = [];
  const guard = heapGuard();
  let at = 0;

  const pass = (pattern: RegExp): void => {
    pattern.lastIndex = at;
    at = pattern.test(text) ? pattern.lastIndex : text.length;
  };
  const peek = (): string => {
    for (pass(/[ \t\n]*/y); text[at] === "/"; pass(/[ \t\n]*/y)) {
      const start = at;
      pass(/\/\/[^\n]*|\/\*.*?\*\//sy);
      comments.push({ start, end: at });
    }
    return text.charAt(at);
  };
  const passString = (): void => {
    for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
    at++;
  };
  const item = (hasKey: boolean): OutlineItem => {
    const start = at;
    const keys: string[] = [];
    if (hasKey) {
      passString();
      keys.push(JSON.parse(text.slice(start, at)));
      if (peek() === ":") at++;
    }
    const inner = value();
    return { start, end: inner.end, keys, value: inner, comma: peek() === "," ? at++ : undefined };
  };
  const value = (): Outline => {
    guard(320);
    const first = peek();
    const start = at;
    if (first !== "{" && first !== "[") {
      if (first === '"') passString();
      else pass(/[-+.\w]+/y);
      return { kind: first === "n" ? "null" : "scalar", start, end: at, items: NONE };
    }
    const items: OutlineItem[] = [];
    for (at++; !"]}".includes(peek()); ) items.push(item(first === "{"));
    return { kind: first === "{" ? "table" : "list", start, end: ++at, items };
  };

  const top = peek() ? value() : undefined;
  peek();
  return { top, comments };
}
