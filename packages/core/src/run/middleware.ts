import type { Middleware } from "../definition/command-types.js";
import type { Entry } from "../state/entry.js";
import { heldBy, hookInput } from "../state/input.js";
import type { Run } from "../state/run.js";
import type { Level } from "../tree/model.js";

type Wrapper = (next: () => Promise<void>) => unknown;

/** Runs each step inside the one before it. */
async function nest([step, ...inner]: readonly Wrapper[]): Promise<void> {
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

/** Lists, tuples and maps are ours to copy. What an author's parser made is not. */
function copied({ slot }: Entry, value: unknown): unknown {
  if (Array.isArray(value) && (slot.options.multiple || slot.places))
    return value.map((item) => (slot.places && Array.isArray(item) && slot.options.multiple ? [...item] : item));
  return slot.type === "map" && value ? { ...value } : value;
}

/** Each call of `next` starts from the values as this middleware holds them, so a retry sees nothing of the last try. */
function wrapper(run: Run, level: Level, middleware: Middleware, context: object): Wrapper {
  return async (next) => {
    const input = hookInput(run, level, context);
    let held = heldBy(run, level, input);
    const others = [...run.entries.values()].map((entry) => [entry, entry.value] as const);
    try {
      await middleware(input, () => {
        held = heldBy(run, level, input);
        for (const [entry, value] of [...others, ...held]) entry.value = copied(entry, value);
        return next();
      });
    } finally {
      // What it has assigned since is for the `after` hooks.
      for (const [at, [entry, value]] of heldBy(run, level, input).entries()) {
        if (value !== held[at]?.[1]) entry.value = value;
      }
    }
  };
}

/** Runs the action inside every middleware, the root's outermost. */
export function aroundAction(run: Run, context: object, action: () => unknown): Promise<void> {
  const wrappers = run.line.level.active.flatMap((level) =>
    (level.definition.middleware ?? []).map((each) => wrapper(run, level, each, context)),
  );
  return nest([...wrappers, action]);
}
