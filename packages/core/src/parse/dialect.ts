import type { FileScope } from "../base/home.js";
import { badCombinations } from "../tree/combinations.js";
import { refuseMistakes } from "../tree/definition-error.js";
import type { Level } from "../tree/model.js";
import { advance, doubtCluster, readWord } from "./advance.js";
import { type FileCursor, fileCursor } from "./arg-files.js";
import { shareWords } from "./arguments.js";
import { defaultOf, offerToDefault } from "./default-command.js";
import { inherited, isDialectFlag, readDialectFlag } from "./dialect-flags.js";
import { takeDialectFlag } from "./dialect-values.js";
import { type Line, readsFlags } from "./line.js";
import type { Step } from "./step.js";

// Help and Tab take these from this file, so that only the programs that need them load them, and only once.
export { inherited, isDialectFlag, isGreedy, namesOf, readDialectFlag } from "./dialect-flags.js";
export { takesFurther } from "./dialect-values.js";

// The parser's loop for a command with options that few programs use. Whatever they leave alone goes to `advance.ts`.

function refuseBadCombinations({ lineage }: Level): void {
  for (const level of lineage) refuseMistakes(level, [...badCombinations(level)]);
}

async function readFlag(line: Line, word: string): Promise<Step | "passed"> {
  const step = await offerToDefault(line, readDialectFlag(line.level, word));
  const isUnknown = step.kind === "refused-flag" && step.fault.code === "unknown-flag";
  return isUnknown && line.level.definition.parsing?.unknownFlags === "pass" ? "passed" : step;
}

/** Reads a word as an argument, though it may name a command. */
async function asArgument(line: Line): Promise<Step> {
  const level = await defaultOf(line);
  return level ? { kind: "default-command", level } : { kind: "argument" };
}

async function readNext(line: Line, word: string, cursor: FileCursor, plain: string | undefined): Promise<void> {
  const { level, words } = line;
  const origin = cursor.origin();
  const isOpen = readsFlags(line);
  if (isOpen && word.length > 1 && word[0] === "@" && inherited(level, "argFiles")) {
    const problem = await cursor.expand();
    if (!problem) return;
    line.faults.push({ code: "worded", problem });
    // Whatever seems to be missing may be in the file, and reading on could go round a circle many times.
    for (const rest of [word, ...cursor.takeRest()]) line.passedOver.push(rest);
    return;
  }
  const isPlain = isOpen && word === plain && !line.named.parent;
  const step = await (isPlain
    ? asArgument(line)
    : isOpen && isDialectFlag(level, word)
      ? readFlag(line, word)
      : readWord(line, word));
  if (origin && (step === "passed" || step.kind === "argument")) line.origins[words.length] = origin;
  if (step === "passed") words.push(cursor.take() as string);
  else if (step.kind !== "flags") advance(line, step, cursor);
  else {
    doubtCluster(line, cursor.take() as string, step.mentions);
    for (const mention of step.mentions) {
      takeDialectFlag(line, { ...mention, origin }, cursor, mention === step.mentions.at(-1) && word);
    }
  }
}

/** As `parse`. `plain` is a word that is an argument of the root, though it names a command. */
export async function parseInDialect(
  line: Line,
  words: readonly string[],
  scope: FileScope,
  plain?: string,
): Promise<Line> {
  const cursor = fileCursor(words, scope);
  let checked: Level | undefined;
  for (let word = cursor.peek(); word !== undefined; word = cursor.peek()) {
    if (checked !== line.level) refuseBadCombinations(line.level);
    checked = line.level;
    const [at, known] = [cursor.origin(), line.faults.length];
    await readNext(line, word, cursor, plain);
    for (const fault of line.faults.slice(known)) fault.at = at;
  }
  return line;
}

/** As `assignArguments`, where an argument may have the words after `--` to itself. */
export function assignInDialect(line: Line): string[] {
  const { level, phase, words } = line;
  refuseBadCombinations(level);
  const dashed = level.args.filter(({ options }) => options.afterDashes);
  const end = dashed.length > 0 && phase.kind === "after-dashes" ? phase.start : words.length;
  const surplus = shareWords(
    line,
    level.args.filter((slot) => !dashed.includes(slot)),
    0,
    end,
  );
  shareWords(line, dashed, end, words.length);
  return surplus;
}
