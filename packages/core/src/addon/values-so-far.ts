import { UsageError } from "../base/errors.js";
import type { RootCommand } from "../definition/command-types.js";
import type { Line } from "../parse/line.js";
import { assignArguments } from "../parse/parse.js";
import { masker } from "../report/secrets.js";
import { resolve } from "../resolve/resolve.js";
import { outerRun, startRun } from "../run/start.js";
import { shaped } from "../state/input.js";
import { quietHost, type Surroundings } from "./surroundings.js";

export async function valuesSoFar(
  root: RootCommand,
  typed: Line,
  positional: boolean,
  surroundings: Surroundings & { readonly withConfig?: boolean | undefined },
): Promise<{ flags: Record<string, unknown>; args: Record<string, unknown>; mask(text: string): string }> {
  // The word under the cursor takes up a place, so that in `cp a b <Tab>` the word `b` is not the destination.
  const line = {
    ...typed,
    warnings: [],
    mentions: new Map(typed.mentions),
    words: [...typed.words, ...(positional ? [""] : [])],
  };
  const { level, mentions } = line;
  const surplus = await assignArguments(line);
  const isDashed = line.phase.kind === "after-dashes" && level.args.some(({ options }) => options.afterDashes);
  const last =
    positional &&
    surplus.length === 0 &&
    level.args.findLast((slot) => mentions.has(slot) && !!slot.options.afterDashes === isDashed);
  if (last && mentions.get(last)?.pop() && mentions.get(last)?.length === 0) mentions.delete(last);

  // Of the asking run only its config applies. Sources must stop on the caller's signal, which carries the time limit.
  const { env, cwd, withConfig, config = outerRun(surroundings)?.host.config } = surroundings;
  const host = quietHost(withConfig ? { env, cwd, config, signal: surroundings.signal } : surroundings);
  const run = startRun(root, host, line);
  Object.assign(run.scope, { dataOnly: true });
  const faults = await resolve(run, { offline: !withConfig });
  const mask = masker(run);
  // An unfinished line is bound to have faults. But without one of its sources, a default would pass for the setting.
  const failures = faults.flatMap((fault) =>
    withConfig && fault.code === "worded" ? { ...fault.problem, message: mask(fault.problem.message) } : [],
  );
  if (failures.length > 0) throw new UsageError(failures);
  const pick = ({ value }: { value: unknown }) => value;
  return { flags: shaped(run, level.visible.values(), pick), args: shaped(run, level.args, pick), mask };
}
