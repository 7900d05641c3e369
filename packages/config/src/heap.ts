import { UsageError } from "@bunting/core";

const MIB = 1024 * 1024;

/** The heap is measured each time this much has been asked for, so a small file never pays for it. */
const STEP = 4 * MIB;

/** V8 gives up when its collections free little and the old generation is fuller than this. */
const USABLE = 0.8;

/** The size of the old generation, where a document ends up. V8 tells only its sum with the young one. */
function capacity(sum: number): number {
  let flagged = Infinity;
  try {
    const options = `${process.env.NODE_OPTIONS} ${process.execArgv.join(" ")}`;
    for (const [, size] of options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)) flagged = Number(size) * MIB;
  } catch {
    // Deno may not let the variable be read.
  }
  return flagged > 0 && flagged < sum ? flagged : sum * 0.9;
}

/** What is in use includes garbage, which is no reason to refuse a file. */
function collectGarbage(): void {
  try {
    const { setFlagsFromString } = process.getBuiltinModule("node:v8");
    const { runInNewContext } = process.getBuiltinModule("node:vm");
    const wasExposed = runInNewContext("typeof gc") === "function";
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    if (!wasExposed) setFlagsFromString("--no-expose-gc");
    collect();
  } catch {
    // Only Node has this way to ask.
  }
}

function requireRoom(bytes: number, name: string | undefined): void {
  const { getHeapStatistics } = process.getBuiltinModule("node:v8");
  const size = capacity(getHeapStatistics().heap_size_limit);
  const fits = (share: number) => getHeapStatistics().used_heap_size + bytes < size * share;
  if (fits(USABLE)) return;
  if (bytes < size) collectGarbage();
  // With less to spare, one collection would follow another.
  if (fits(USABLE - 0.05)) return;
  const [has, enough] = [Math.round(size / MIB), Math.max(4096, 2 * Math.round(size / MIB))];
  throw new UsageError({
    code: "too-large",
    message: `the config needs more memory than Node's heap of ${has} MB; give it more, as with NODE_OPTIONS=--max-old-space-size=${enough}`,
    ...(name !== undefined && { origin: { kind: "config", name } }),
  });
}

/**
 * Makes a function that keeps a reader from running out of memory, which would end the process. Call it with about the
 * bytes that the next step takes: for each key in a loop, or once ahead of a library that cannot be interrupted.
 * If the heap cannot hold them, it throws a `too-large` usage error that says how to get a larger one.
 *
 * `name` is the source that the error names. Inside a format's `parse` leave it out, and the file is named.
 *
 * @example
 * parse(text) {
 *   heapGuard()(text.length * 40);
 *   return toDocument(library.parse(text));
 * }
 */
export function heapGuard(name?: string): (bytes: number) => void {
  let asked = 0;
  return (bytes) => {
    asked += bytes;
    if (asked < STEP) return;
    asked = 0;
    requireRoom(bytes, name);
  };
}
