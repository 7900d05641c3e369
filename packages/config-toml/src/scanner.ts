import { parse } from "smol-toml";

/** One name of a dotted key. */
export interface Name {
  readonly key: string;
  readonly offset: number;
}

/** The index just past the string that opens at `start`. */
export function stringEnd(text: string, start: number): number {
  const quote = text.charAt(start);
  const fence = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
  let end = start + fence.length;
  while (end < text.length && !text.startsWith(fence, end)) end += quote === '"' && text[end] === "\\" ? 2 : 1;
  end += fence.length;
  // A multi-line string may end in quotes of its own.
  while (fence !== quote && text[end] === quote) end++;
  return end;
}

/** Reads the words of a TOML text that is known to be valid. */
export class Scanner {
  at = 0;
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** Passes over space, line breaks and comments, and gives the next character, or `""` at the end. */
  peek(): string {
    for (this.take(/[ \t\n]*/y); this.text[this.at] === "#"; this.take(/[ \t\n]*/y)) this.take(/[^\n]*/y);
    return this.text.charAt(this.at);
  }

  /** Passes over a sign if it is next. */
  skip(sign: string): boolean {
    const isNext = this.peek() === sign;
    if (isNext) this.at++;
    return isNext;
  }

  /** Calls `read` at each item of a list or an inline table, and passes its closing bracket. */
  itemsUpTo(closer: string, read: () => void): void {
    while (this.peek() && !this.skip(closer)) if (!this.skip(",")) read();
  }

  key(): Name[] {
    const names: Name[] = [];
    do {
      const isQuoted = /["']/.test(this.peek());
      names.push({ offset: this.at, key: isQuoted ? this.string() : this.take(/[^ \t.=\]]*/y) });
    } while (this.skip("."));
    return names;
  }

  /** A string's content, or a number, a boolean or a date as it was written. */
  scalar(): string {
    return /["']/.test(this.peek()) ? this.string() : this.take(/[^,\]}#\n]*/y).trimEnd();
  }

  private string(): string {
    const start = this.at;
    this.at = stringEnd(this.text, start);
    const written = this.text.slice(start, this.at);
    return /\\|^("""|''')/.test(written) ? (parse(`v=${written}`).v as string) : written.slice(1, -1);
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0] ?? "";
    this.at += taken.length;
    return taken;
  }
}
