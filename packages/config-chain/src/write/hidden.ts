import { resolve } from "node:path";
import { formatOrigin, type Origin } from "@bunting/core";
import { configSettings, type Setting, type SourceValue } from "@bunting/core/addon";
import type { WriteInput } from "./options.js";
import { keyOf, type Plan } from "./plan.js";
import type { Target } from "./target.js";

/** Each command that is asked calls its `config` hooks, so a key that reaches very many is tried on the first. */
const MOST_COMMANDS = 30;

function sourceName(origin: Origin): string {
  return (origin.kind === "env" ? "the variable " : "") + formatOrigin({ ...origin, column: 0 });
}

const entryOf = ({ value }: SourceValue, entry: string): unknown => new Map(Object.entries(value ?? {})).get(entry);

/** The sources that the next run will use, highest first. This run's command line will be gone by then. */
function lasting({ chosen, merged, overridden }: Setting): SourceValue[] {
  const lasts = ({ origin }: SourceValue) => origin.kind !== "argv" && origin.kind !== "default";
  return merged?.toReversed().filter(lasts) ?? [chosen ?? [], overridden].flat().filter(lasts).slice(0, 1);
}

/** What keeps a change from counting, if anything does. */
function obstacle(setting: Setting, { entry, value }: Plan, isOurs: (origin: Origin) => boolean): string | undefined {
  const sources = lasting(setting);
  const holder = sources.find((source) => entry === undefined || entryOf(source, entry) !== undefined);
  if (value === undefined) return holder && !isOurs(holder.origin) ? `${sourceName(holder.origin)} sets it` : undefined;
  const winner = holder ?? sources[0];
  if (!winner) return "this file is not read for it";
  const isKept = entry === undefined || entryOf(winner, entry) === value;
  return isKept && sources.some(({ origin }) => isOurs(origin))
    ? undefined
    : `${sourceName(winner.origin)} ranks higher`;
}

/**
 * Warns of each new value that a run would not see, and of each removed key that still has one.
 * `origins` says where each value was written.
 */
export async function warnIfHidden(
  input: WriteInput,
  target: Target,
  plans: readonly Plan[],
  origins: readonly (Origin | undefined)[],
): Promise<void> {
  // These read the files afresh.
  const settings = await configSettings(input.command.root, input);
  for (const [at, plan] of plans.entries()) {
    const { line, column } = origins[at] ?? {};
    // A section's or a profile's key is removed in order to fall back on the rest of the file.
    const isOverride = plan.keys[0].command.length > 0 || target.profile !== undefined;
    const isOurs = (origin: Origin) =>
      origin.kind === "config" &&
      (origin.name === target.name || resolve(input.cwd, origin.name) === target.path) &&
      (plan.value === undefined ? isOverride : origin.line === line && origin.column === column);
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
      const news = plan.value === undefined ? `${key} still has a value` : `the new value of ${key} has no effect`;
      settings.warn(`${news}${where}: ${why}`);
    }
  }
}
