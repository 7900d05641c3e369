import type { RunScope } from "@bunting/core";

interface Memo {
  readonly below: Map<unknown, Memo>;
  result?: Promise<unknown>;
}

const byRun = new WeakMap<RunScope, Memo>();

/**
 * Does a piece of work, named by a list of keys, at most once a run. A resolver cannot keep the result itself:
 * `config check` calls the `config` hook for every command, and each call makes a new one.
 */
export function oncePerRun<T>(scope: RunScope, keys: readonly unknown[], work: () => Promise<T>): Promise<T> {
  let memo: Memo = byRun.get(scope) ?? { below: new Map() };
  byRun.set(scope, memo);
  for (const key of keys) {
    const next: Memo = memo.below.get(key) ?? { below: new Map() };
    memo.below.set(key, next);
    memo = next;
  }
  memo.result ??= work();
  return memo.result as Promise<T>;
}
