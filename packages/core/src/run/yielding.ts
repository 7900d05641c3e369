import { nearest } from "../base/suggest.js";
import { fs, paths } from "../base/system.js";
import { emptyLine, hasBuiltIn, type Line } from "../parse/line.js";
import type { Run } from "../state/run.js";
import { createChild } from "../tree/level.js";
import type { Level } from "../tree/model.js";
import { collects } from "../tree/slot.js";
import { hasSubcommands, summaryOf } from "../tree/subcommands.js";
import { checkpoint } from "./checkpoint.js";

// A command that an add-on gave the root must not take over lines that were the root's: `lint docs src`.

/** The words that the added command knows after its name. */
async function knownAfter(root: Level, name: string): Promise<string[]> {
  const level = name === "help" && !Object.hasOwn(root.commands, name) ? root : await createChild(root, name);
  const commands = Object.keys(level.commands).flatMap((each) => [each, ...(summaryOf(level, each).aliases ?? [])]);
  const own =
    level === root ? [] : [...(level.args[0]?.choices ?? []), ...level.flags.flatMap(({ spellings }) => spellings)];
  return [
    ...commands,
    ...own,
    ...(level !== root && hasSubcommands(level) ? ["help"] : []),
    ...(root.definition.yielding?.[name] ?? []),
  ];
}

/** Tells the words that are, or are near, one that the added command knows after its name. */
export async function meantFor(root: Level, name: string): Promise<(word: string) => boolean> {
  const known = await knownAfter(root, name);
  return (word) => !!nearest(word, known);
}

/** Whether a line is refused by its words alone. */
function isRefused({ faults, words, level }: Line): boolean {
  const [first] = words;
  const { args } = level;
  if (faults.length > 0 || (words.length > args.length && !args.some(collects))) return true;
  return first !== undefined && !!args[0]?.choices && !args[0].choices.includes(first);
}

/** Reads the line again with its first word as an argument, if it names an added command and is not meant for it. */
export async function reconsider(run: Run, argv: readonly string[]): Promise<void> {
  const { line, scope } = run;
  const root = line.level.lineage[0] as Level;
  const { phase, named, purpose } = line;
  const name = named.path[0] ?? (purpose === "help" ? "help" : phase.kind === "stopped" ? phase.name : "");
  const isHelpOfOther = purpose === "help" && named !== root;
  if (!Object.hasOwn(root.definition.yielding ?? {}, name) || isHelpOfOther || hasBuiltIn(line)) return;
  const refused = isRefused(line);
  const isAlone = !refused && line.words.length === 0 && !line.order.some(([{ slot }]) => slot.level !== root);
  const exists = () => fs().existsSync(paths().resolve(scope.cwd, name));
  if (!refused && !(isAlone && exists())) return;

  const other = await (await import("../parse/dialect.js")).parseInDialect(emptyLine(root), argv, scope, name);
  if (other.words[0] !== name || other.level.args.length === 0 || hasBuiltIn(other)) return;
  if (isAlone) {
    scope.warn(`"${name}" is taken for the command; write ./${name} for the path`);
    return checkpoint(run, []);
  }
  const unknown = line.faults.find((fault) => fault.code === "unknown-flag" && fault.level === named);
  const next = [other.words[1], unknown?.code === "unknown-flag" && unknown.spelling].filter(
    (word) => typeof word === "string",
  );
  // The command's own flags, as in `docs --check extra`, show that it was meant.
  const usesIt = named !== root && line.order.some(([{ slot }]) => slot.level === named);
  if (usesIt || next.some(await meantFor(root, name))) return;
  Object.assign(line, other, { warnings: line.warnings });
  line.warnings.splice(0, line.warnings.length, ...other.warnings);
}
