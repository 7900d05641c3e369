import { fault, type RemoteSource } from "./source.js";

const DEFAULT_MS = 10_000;

/** A longer timer would fire at once. */
const LONGEST_MS = 2 ** 31 - 1;

/**
 * Ends a piece of work when the source's time is up or the run is stopped, whether or not it heeds its `signal`.
 * `msLeft` tells it whether a wait is still worth while.
 */
export async function withinTime<T>(
  source: RemoteSource,
  work: (signal: AbortSignal, msLeft: () => number) => Promise<T>,
): Promise<T> {
  const { timeout = DEFAULT_MS, scope } = source;
  if (!(timeout > 0)) throw fault(source, "bad-request", `the timeout must be more than 0 ms, not ${timeout}`);
  const run = scope.signal;
  run.throwIfAborted();

  const controller = new AbortController();
  const { signal } = controller;
  const stopped = new Promise<never>((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  const stop = () => controller.abort(run.reason);
  const limit = timeout % 1000 === 0 ? `${timeout / 1000} s` : `${timeout} ms`;
  const expire = () => controller.abort(fault(source, "remote-timeout", `no complete answer came within ${limit}`));
  const timer = setTimeout(expire, Math.min(timeout, LONGEST_MS));
  const end = Date.now() + timeout;
  run.addEventListener("abort", stop);
  try {
    return await Promise.race([stopped, work(signal, () => end - Date.now())]);
  } finally {
    clearTimeout(timer);
    run.removeEventListener("abort", stop);
  }
}
