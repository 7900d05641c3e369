import { createChild, sound } from "../tree/level.js";
import type { Level } from "../tree/model.js";
import type { Line, Mention } from "./line.js";
import type { FlagStep, Step } from "./step.js";

/** The default command, if there is one and the line can still go there. */
export async function defaultOf({ level, words, purpose }: Line): Promise<Level | undefined> {
  const name = level.definition.defaultCommand;
  if (name === undefined || words.length > 0 || purpose === "help") return undefined;
  return sound(await createChild(level, name));
}

/** Moves into the default command if it can, and returns whether it did. */
export async function enterDefault(line: Line): Promise<boolean> {
  const level = await defaultOf(line);
  if (level) line.level = level;
  return !!level;
}

/** Hands the default command a flag that is unknown here, or is built in here and an author's own there. */
export async function offerToDefault(line: Line, step: FlagStep): Promise<Step> {
  // The long help flag is always this command's, so that its help loads no lazy command.
  const mayYield = ({ slot, spelling }: Mention) =>
    slot.role === "version" || (slot.role === "help" && spelling[1] !== "-");
  const flag =
    step.kind === "flags"
      ? step.mentions.find(mayYield)?.spelling
      : step.fault.code === "unknown-flag" && step.fault.spelling;
  const level = flag && (await defaultOf(line));
  if (!level || (step.kind === "flags" && level.spellings.get(flag)?.role !== "flag")) return step;
  return { kind: "default-command", level, flag };
}
