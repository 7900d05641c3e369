import type { Fault } from "../tree/fault.js";
import { readCommandWord } from "./command-word.js";
import type { Cursor } from "./cursor.js";
import { defaultOf, offerToDefault } from "./default-command.js";
import { passOverValue, takeFlag } from "./flag-values.js";
import { isFlag, readFlagWord } from "./flag-word.js";
import { type Line, type Mention, readsFlags } from "./line.js";
import { mistypedDash } from "./mistyped-dash.js";
import type { Step } from "./step.js";

/** Works out what a word is. */
export async function readWord(line: Line, word: string): Promise<Step> {
  const { level } = line;
  const hasDefault = level.definition.defaultCommand !== undefined;
  if (!readsFlags(line)) return { kind: "argument" };
  if (word === "--") {
    const inner = hasDefault && (await defaultOf(line));
    return inner ? { kind: "default-command", level: inner } : { kind: "dashes" };
  }
  if (isFlag(level, word)) {
    const step = readFlagWord(level, word);
    return hasDefault ? offerToDefault(line, step) : step;
  }
  const fault = await mistypedDash(level, word);
  if (fault) return { kind: "refused-flag", fault };
  return line.words.length > 0 ? { kind: "argument" } : readCommandWord(line, word);
}

/** `-lang` is `-l ang`, though `--lang` may have been meant. */
export function doubtCluster({ level, warnings }: Line, word: string, mentions: readonly Mention[]): void {
  const meant = `-${word.split("=")[0]}`;
  if (meant.length > 4 && level.spellings.has(meant) && !level.singleDashLong)
    warnings.push({ code: "one-dash", meant, read: mentions.map(({ spelling }) => spelling) });
}

function stop(line: Line, fault: Fault, name: string, cursor: Cursor): void {
  // The default command may not have known a misplaced flag either, and one error says enough.
  const echo = line.faults.findIndex(
    (each) => fault.code === "misplaced-flag" && each.code === "unknown-flag" && each.spelling === fault.spelling,
  );
  if (echo >= 0) line.faults.splice(echo, 1);
  line.faults.push(fault);
  line.phase = { kind: "stopped", name, rest: cursor.takeRest() };
}

/** Adds the next word to the line as what it turned out to be, with any words that belong to it. */
export function advance(line: Line, step: Step, cursor: Cursor): void {
  if (step.kind === "default-command") {
    line.level = step.level;
    line.leadingFlag = step.flag ?? line.leadingFlag;
    return;
  }
  const word = cursor.take() as string;
  switch (step.kind) {
    case "flags":
      if (word[1] !== "-") doubtCluster(line, word, step.mentions);
      for (const mention of step.mentions) takeFlag(line, mention, cursor);
      break;
    case "argument":
      line.words.push(word);
      if (readsFlags(line) && line.level.definition.parsing?.stopAtFirstArg)
        line.phase = { kind: "after-first-argument" };
      break;
    case "dashes":
      line.phase = { kind: "after-dashes", start: line.words.length };
      break;
    case "command":
      line.level = line.named = step.level;
      break;
    case "help-command":
      line.purpose = "help";
      break;
    case "refused-flag":
      line.faults.push(step.fault);
      passOverValue(line, word, cursor);
      break;
    case "refused-command":
      stop(line, step.fault, word, cursor);
  }
}
