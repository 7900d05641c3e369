import { isHelpRequest } from "../errors/help-request.js";
import type { Level } from "../tree/level.js";
import { hookInput } from "./input.js";
import type { Run } from "./state.js";

type Step = (next: () => Promise<void>) => unknown;

/** Runs each step inside the one before it. */
async function nest([step, ...inner]: readonly Step[]): Promise<void> {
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

/** Runs `before` hooks parent first, the action inside its middleware, then `after` hooks child first. */
export async function execute(run: Run): Promise<void> {
  const { level: leaf } = run.line;
  const { supervisor } = run.host;
  const context = {};
  const entered: { level: Level; own: object }[] = [];
  if (leaf.active.some(({ definition }) => definition.after)) supervisor?.hold("after");

  const act = async () => {
    for (const level of leaf.active) {
      const { before } = level.definition;
      const added = before && (await before(hookInput(run, level, context)));
      if (typeof added === "object") Object.assign(context, added);
      entered.unshift({ level, own: { ...context } });
      if (supervisor?.reason) throw supervisor.reason;
    }
    const steps = leaf.active.flatMap((level) =>
      (level.definition.middleware ?? []).map(
        (middleware): Step =>
          (next) =>
            middleware(hookInput(run, level, context), next),
      ),
    );
    await nest([...steps, () => leaf.definition.run?.(hookInput(run, leaf, context))]);
  };

  const errors: unknown[] = [];
  const note = (error: unknown) => errors.push(error);
  await (supervisor ? supervisor.race(act) : act()).catch(note);
  for (const { level, own } of [...entered]) {
    const { after } = level.definition;
    if (!after) continue;
    const error = errors.find(isFailure);
    // A hook cleans up what its own command made, even where a child has overridden the key.
    const overridden = entered.some((other) => other.level.path.length > level.path.length);
    const input = hookInput(run, level, overridden ? { ...context, ...own } : context);
    try {
      await after(Object.assign(input, { error }));
    } catch (thrown) {
      note(thrown);
    }
  }
  // Asking for help and being interrupted are no failures, and must not hide one in an `after` hook.
  const failed = errors.filter((error) => isFailure(error) && !isInterruption(run, error));
  if (errors.length > 0) throw (failed.length > 0 ? failed : errors)[0];
}

function isFailure(error: unknown): boolean {
  return !(isHelpRequest(error) && error.exitCode === 0);
}

/** Whether an error only says that a signal or a closed pipe stopped the run. */
export function isInterruption({ host }: Pick<Run, "host">, error: unknown): boolean {
  const reason = host.supervisor?.reason;
  return (
    !!reason &&
    error instanceof Error &&
    (error === reason || error.name === "AbortError" || ("code" in error && error.code === "EPIPE"))
  );
}
