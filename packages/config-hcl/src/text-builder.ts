const BATCH = 4096;

/** Joins many small pieces. `+=` and `replace` keep some tens of bytes for each until the end, and a string may have millions. */
export class TextBuilder {
  #joined = "";
  #pieces: string[] = [];

  add(piece: string): void {
    if (this.#pieces.push(piece) < BATCH) return;
    this.#joined += this.#pieces.join("");
    this.#pieces = [];
  }

  finish(last: string): string {
    return this.#joined + this.#pieces.join("") + last;
  }
}

/** As `text.replace`, for a global pattern. */
export function replaceEach(text: string, pattern: RegExp, change: (found: string, index: number) => string): string {
  const built = new TextBuilder();
  let from = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    built.add(text.slice(from, index) + change(found, index));
    from = index + found.length;
  }
  return built.finish(text.slice(from));
}
