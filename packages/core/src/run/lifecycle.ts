import { callHook, hookInput } from "../state/input.js";
import type { Run } from "../state/run.js";
import type { Level } from "../tree/model.js";
import { reporter } from "./checkpoint.js";
import { addToContext, copyOf } from "./context.js";

type Around = (run: Run, context: object, action: () => unknown) => Promise<void>;

/** A level whose `before` hook has finished, with the context as that hook left it. */
type Entered = { readonly level: Level; readonly own: object };

/** Runs the `before` hooks parent first, then the action inside its middleware. */
async function enter(run: Run, context: object, entered: Entered[], around?: Around): Promise<void> {
  const { level: leaf } = run.line;
  for (const level of leaf.active) {
    const { before } = level.definition;
    const added = before && (await callHook(run, level, before, context));
    if (typeof added === "object" && added) await addToContext(context, added);
    entered.unshift({ level, own: copyOf(context) });
    if (before) await run.host.supervisor?.catchUp();
    if (run.host.supervisor?.reason) throw run.host.supervisor.reason;
  }
  const action = () => {
    const input = hookInput(run, leaf, context);
    const returned = leaf.definition.run?.(input);
    return run.presenter?.take(returned, input) ?? returned;
  };
  await (around ? around(run, context, action) : action());
  await run.presenter?.show();
  await run.host.supervisor?.catchUp();
}

async function withHooks(run: Run): Promise<void> {
  const { supervisor } = run.host;
  const context = {};
  const entered: Entered[] = [];
  const errors: unknown[] = [];
  // Exit code 0, as for help, and being interrupted are no failures, and must not hide one in an `after` hook.
  const failures = () => errors.filter((error) => isFailure(error) && !isInterruption(run, error));
  const { active } = run.line.level;
  // It is loaded now, so that no signal can come between the last `before` hook and the action.
  const around = active.some(({ definition }) => definition.middleware)
    ? (await import("./middleware.js")).aroundAction
    : undefined;
  if (active.some(({ definition }) => definition.after)) supervisor?.hold("after");
  await supervised(run, () => enter(run, context, entered, around)).catch((error) => errors.push(error));

  // A `before` hook that was given up on may still finish, and is then too late for its `after`.
  for (const [index, { level, own }] of entered.slice().entries()) {
    const { after } = level.definition;
    if (!after) continue;
    // The hook may end the process itself.
    const forget = failures().length > 0 && (await reporter()).printAtExit(run, failures());
    // A hook cleans up what its own command made, even where a child has overridden the key.
    const input = hookInput(run, level, index > 0 ? copyOf(context, own) : context);
    try {
      await after(Object.assign(input, { error: errors.find(isFailure) }));
    } catch (error) {
      errors.push(error);
    }
    if (forget) forget();
  }
  if (errors.length === 0) return;
  const [first, ...further] = new Set(failures().length > 0 ? failures() : errors.slice(0, 1));
  run.furtherErrors = further;
  throw first;
}

function supervised({ host: { supervisor } }: Run, work: () => Promise<unknown>): Promise<unknown> {
  return supervisor ? supervisor.race(work) : work();
}

/** Runs `before` hooks parent first, the action inside its middleware, then `after` hooks child first. */
export function execute(run: Run): Promise<unknown> {
  const { level } = run.line;
  const hasHooks = level.active.some(
    ({ definition }) => definition.before || definition.middleware || definition.after,
  );
  return hasHooks || run.presenter
    ? withHooks(run)
    : supervised(run, async () => level.definition.run?.(hookInput(run, level)));
}

function isFailure(error: unknown): boolean {
  return (error as { exitCode?: unknown } | null | undefined)?.exitCode !== 0;
}

/** Whether an error only says that a signal or a closed pipe stopped the run. */
export function isInterruption({ host: { supervisor } }: Pick<Run, "host">, error: unknown): boolean {
  if (!supervisor || !(error instanceof Error)) return false;
  return "code" in error && error.code === "EPIPE"
    ? supervisor.isPipeClosed()
    : !!supervisor.reason && error.name === "AbortError";
}
