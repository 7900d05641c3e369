/** A middleware that has been given its input. */
export type Wrapper = (next: () => Promise<void>) => unknown;

/** Runs each step inside the one before it. */
export async function nest([step, ...inner]: readonly Wrapper[]): Promise<void> {
  const calls: { work: Promise<void>; heeded: boolean }[] = [];
  await step?.(() => {
    const call = { work: nest(inner), heeded: false };
    calls.push(call);
    call.work.catch(() => {});
    // A promise that can tell whether anyone waits for it. Any `await` of it goes through its own `then`.
    return Object.assign(Object.create(Promise.prototype), {
      // biome-ignore lint/suspicious/noThenProperty: it is meant to be awaited
      then: (...handlers: []) => {
        call.heeded = true;
        return call.work.then(...handlers);
      },
    });
  });
  // A middleware may catch the action's error, but one that forgot to wait for `next()` must not lose it.
  for (const { work, heeded } of calls) if (!heeded) await work;
}
