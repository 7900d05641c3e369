import { type Origin, UsageError } from "@bunting/core";

/** Where each line starts. A typed array is not on the heap, which millions of blank lines would strain. */
function lineStarts(text: string): Uint32Array {
  let starts = new Uint32Array(64);
  let count = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    if (count === starts.length) {
      const full = starts;
      starts = new Uint32Array(count * 2);
      starts.set(full);
    }
    starts[count++] = at + 1;
  }
  return starts.subarray(0, count);
}

/** Turns an index into a text into an origin with a line and a column. It has the source's name unless given one. */
export type Locate = (offset?: number, name?: string) => Origin;

export function locator(source: string, text = "", section?: string): Locate {
  const starts = lineStarts(text);
  const startOf = (line: number) => starts[line] ?? Infinity;
  let low = 0;
  const locate: Locate = (offset, name = source) => {
    if (offset === undefined) return { kind: "config", name };
    // Keys are mostly asked for in order, so the search starts at the last answer.
    if (offset < startOf(low)) low = 0;
    let high = Math.min(offset < startOf(low + 8) ? low + 8 : Infinity, starts.length);
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (startOf(middle) <= offset) low = middle;
      else high = middle;
    }
    return { kind: "config", name, line: low + 1, column: offset - startOf(low) + 1 };
  };
  return section === undefined ? locate : (offset, name) => ({ ...locate(offset, name), section });
}

export function configError(code: string, message: string, origin: Origin): UsageError {
  return new UsageError({ code, message, origin });
}
