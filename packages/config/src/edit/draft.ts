import type { Splice } from "../change.js";
import type { Refuse } from "../document.js";

/** The characters from `start` up to `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A text with the changes that are planned for it. All offsets are those of the unchanged text. */
export class Draft {
  readonly text: string;
  readonly refuse: Refuse;
  readonly #comments: readonly Span[];
  readonly #planned: Splice[] = [];

  /** `comments` are all of the text's comments, in order. */
  constructor(text: string, comments: readonly Span[], refuse: Refuse) {
    this.text = text;
    this.refuse = refuse;
    this.#comments = comments;
  }

  /** The planned changes, in order. Two removals may both have claimed the space between them. */
  splices(): Splice[] {
    let reached = 0;
    return this.#planned
      .toSorted((one, other) => one.start - other.start || one.end - other.end)
      .map(({ start, end, text }) => {
        const from = Math.max(start, reached);
        reached = Math.max(end, reached);
        return { start: from, end: reached, text };
      });
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  lineStart(offset: number): number {
    return offset && this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  /** Where the line's break is, or the end of the text. */
  lineEnd(offset: number): number {
    const end = this.text.indexOf("\n", offset);
    return end < 0 ? this.text.length : end;
  }

  /** Where the spaces and tabs that end at an offset start. */
  spaceBefore(offset: number): number {
    let start = offset;
    while (this.text[start - 1] === " " || this.text[start - 1] === "\t") start--;
    return start;
  }

  /** Where the spaces and tabs that start at an offset end. */
  spaceAfter(offset: number): number {
    let end = offset;
    while (this.text[end] === " " || this.text[end] === "\t") end++;
    return end;
  }

  startsLine(offset: number): boolean {
    return (this.text[this.spaceBefore(offset) - 1] ?? "\n") === "\n";
  }

  /** The indentation of the line that an offset is on. */
  indentAt(offset: number): string {
    const start = this.lineStart(offset);
    return this.text.slice(start, this.spaceAfter(start));
  }

  /** The comments that start in a span. */
  commentsIn({ start, end }: Span): Span[] {
    return this.#comments.slice(this.#commentFrom(start), this.#commentFrom(end));
  }

  /** Passes over the comments that follow an offset on its line. */
  afterComments(offset: number): number {
    let end = offset;
    for (let index = this.#commentFrom(offset); this.#comments[index]?.start === this.spaceAfter(end); index++) {
      end = (this.#comments[index] as Span).end;
    }
    return end;
  }

  replace({ start, end }: Span, text: string): void {
    this.#planned.push({ start, end, text });
  }

  insert(offset: number, text: string): void {
    this.replace({ start: offset, end: offset }, text);
  }

  /** Adds lines at the end, and leaves the text with a last line break or without one, as it was. */
  append(lines: string): void {
    this.insert(this.text.length, this.text && !this.text.endsWith("\n") ? `\n${lines}` : `${lines}\n`);
  }

  /** Copies the comments of a span that is to be replaced to lines of their own, above what starts at `shelf`. */
  rescue(span: Span, shelf: number): void {
    const lines = this.commentsIn(span).map((comment) => `${this.slice(comment)}\n${this.indentAt(shelf)}`);
    if (lines.length > 0) this.insert(shelf, lines.join(""));
  }

  /** Removes a span that starts its line, and that line if nothing else is on it. Its comments stay. */
  removeLines(span: Span): void {
    const end = this.spaceAfter(span.end);
    const endsLine = end === this.lineEnd(end);
    const kept = this.commentsIn(span).map((comment) => this.slice(comment));
    if (endsLine && kept.length === 0) {
      this.replace({ start: this.lineStart(span.start), end: Math.min(end + 1, this.text.length) }, "");
    } else {
      this.replace(
        { start: span.start, end },
        (endsLine ? kept : [...kept, ""]).join(`\n${this.indentAt(span.start)}`),
      );
    }
  }

  /** The index of the first comment that starts at an offset or after it. */
  #commentFrom(offset: number): number {
    let [low, high] = [0, this.#comments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#comments[middle] as Span).start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
