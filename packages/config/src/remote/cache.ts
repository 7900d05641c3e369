import type { RunScope } from "@bunting/core";

// A `config` hook makes a new resolver each time that it is called, and `config check` calls it for every command.
const byRun = new WeakMap<RunScope, Map<unknown, Promise<unknown>>>();

/** Does a piece of work at most once a run for each key, and remembers a failure too. Keys compare as in a `Map`. */
export function onceARun<T>(scope: RunScope, key: unknown, work: () => Promise<T>): Promise<T> {
  const started = byRun.get(scope) ?? new Map<unknown, Promise<unknown>>();
  const result = (started.get(key) as Promise<T> | undefined) ?? work();
  byRun.set(scope, started.set(key, result));
  return result;
}
