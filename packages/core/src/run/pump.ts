import type { OutputStream } from "../definition/streams.js";
import type { Host } from "../state/host.js";

type Stream = AsyncIterable<unknown> | Generator<unknown>;

/** A generator that never waits would keep a signal from being heard, so the event loop gets a turn this often. */
const TURN_MS = 20;

export function isStream(data: unknown): data is Stream {
  return Symbol.asyncIterator in Object(data) || Object(data)[Symbol.toStringTag] === "Generator";
}

/** Waits until a full Node stream takes more, is closed, or the run is stopped. Anything else is never full. */
function drained(target: OutputStream, signal: AbortSignal): Promise<void> | undefined {
  const stream = target as NodeJS.WriteStream;
  if (!stream.writableNeedDrain || signal.aborted) return undefined;
  return new Promise((resolve) => {
    const done = () => {
      stream.off("drain", done).off("close", done);
      signal.removeEventListener("abort", done);
      resolve();
    };
    stream.on("drain", done).on("close", done);
    signal.addEventListener("abort", done);
  });
}

/** Hands on each item as fast as `target` takes it. Leaving the loop runs the generator's own clean-up. */
export async function pump(
  items: Stream,
  { signal, supervisor }: Host,
  target: OutputStream,
  print: (item: unknown) => Promise<unknown>,
): Promise<void> {
  supervisor?.hold("signal");
  let turned = Date.now();
  for await (const item of items) {
    signal.throwIfAborted();
    await print(item);
    await drained(target, signal);
    if (Date.now() - turned > TURN_MS) {
      await new Promise(setImmediate);
      turned = Date.now();
    }
    if (supervisor?.isPipeClosed() || (target as NodeJS.WriteStream).destroyed) return;
    signal.throwIfAborted();
  }
}
