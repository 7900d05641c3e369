import { resolve } from "node:path";
import { formatOrigin, type Origin } from "@bunting/core";
import { configSettings, type Setting } from "@bunting/core/addon";
import type { WriteInput } from "./options.js";
import { keyOf, type Plan } from "./plan.js";
import type { Target } from "./target.js";

/** Each command that is asked calls its `config` hooks, so a key that reaches very many is tried on the first. */
const MOST_COMMANDS = 30;

function sourceName(origin: Origin): string {
  const kind = origin.kind === "env" ? "the variable " : origin.kind === "argv" ? "the flag " : "";
  return kind + formatOrigin({ ...origin, column: 0 });
}

/** What keeps a value that was written from counting, if anything does. */
function obstacle({ chosen, merged, value }: Setting, plan: Plan, isOurs: (origin: Origin) => boolean) {
  if (!chosen || chosen.origin.kind === "default") return "this file is not read for it";
  const isKept =
    plan.entry === undefined || (value as Record<string, unknown> | undefined)?.[plan.entry] === plan.value;
  const counts = (merged ?? [chosen]).some(({ origin }) => isOurs(origin)) && isKept;
  return counts ? undefined : `${sourceName(chosen.origin)} ranks higher`;
}

/** Warns of each new value that a run would not see. `origins` says where each was written. */
export async function warnIfHidden(
  input: WriteInput,
  target: Target,
  plans: readonly Plan[],
  origins: readonly (Origin | undefined)[],
): Promise<void> {
  // These read the files afresh.
  const settings = await configSettings(input.command.root, input);
  for (const [at, plan] of plans.entries()) {
    if (plan.value === undefined) continue;
    const isOurs = ({ kind, name, line, column }: Origin) =>
      kind === "config" &&
      (name === target.name || resolve(input.cwd, name) === target.path) &&
      line === origins[at]?.line &&
      column === origins[at]?.column;
    const key = keyOf(plan.setting);
    const uses = (await settings.find(key)).uses.slice(0, MOST_COMMANDS);
    const commandsBy = new Map<string, string[]>();
    for (const use of uses) {
      // The write has succeeded, and a source that is broken is the next run's to report.
      const setting = await use.resolve().catch(() => undefined);
      const why = setting && obstacle(setting, plan, isOurs);
      if (why) commandsBy.set(why, [...(commandsBy.get(why) ?? []), use.command.join(" ") || "the root command"]);
    }
    for (const [why, commands] of commandsBy) {
      const where = commands.length === uses.length ? "" : ` for ${commands.join(", ")}`;
      settings.warn(`the new value of ${key} has no effect${where}: ${why}`);
    }
  }
}
