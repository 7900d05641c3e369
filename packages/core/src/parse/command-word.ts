import type { Fault } from "../tree/fault.js";
import { createChild, sound } from "../tree/level.js";
import { hasSubcommands, matchSubcommands } from "../tree/subcommands.js";
import { defaultOf } from "./default-command.js";
import { isFlag } from "./flag-word.js";
import type { Line } from "./line.js";
import { mistypedDash } from "./mistyped-dash.js";
import type { Step } from "./step.js";

/** Reads a word where a command may stand. */
export async function readCommandWord(line: Line, word: string): Promise<Step> {
  const matches = matchSubcommands(line.level, word);
  if (matches.length !== 1) return readOtherWord(line, word, matches);
  return { kind: "command", level: await sound(await createChild(line.level, matches[0] as string)) };
}

async function readOtherWord(line: Line, word: string, matches: readonly string[]): Promise<Step> {
  const { level, named, leadingFlag } = line;
  const refused = (fault: Fault): Step => ({ kind: "refused-command", fault });
  await sound(level);
  if (matches.length > 1) return refused({ code: "ambiguous-command", spelling: word, matches });
  const branches = hasSubcommands(level);
  if (word === "help" && level.helpFlag !== false && (branches || level.args.length === 0)) {
    return { kind: "help-command" };
  }
  if (leadingFlag && level !== named && matchSubcommands(named, word).length > 0) {
    return refused({ code: "misplaced-flag", level: named, spelling: leadingFlag, command: word });
  }
  const inner = await defaultOf(line);
  if (inner) {
    const hasUse =
      inner.args.length > 0 || hasSubcommands(inner) || isFlag(inner, word) || (await mistypedDash(inner, word));
    if (hasUse) return { kind: "default-command", level: inner };
  } else if ((level.args.length > 0 && line.purpose === "run") || !(branches || level.definition.onUnknownCommand)) {
    return { kind: "argument" };
  }
  return refused({ code: "unknown-command", level, word });
}
