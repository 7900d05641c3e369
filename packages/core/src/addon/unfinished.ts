import type { Env } from "../base/resolver.js";
import type { RootCommand } from "../definition/command-types.js";
import { flagData } from "../help/parameter-data.js";
import { enterDefault } from "../parse/default-command.js";
import { type Line, readsFlags } from "../parse/line.js";
import type { Level } from "../tree/model.js";
import { programsLine } from "./added-commands.js";
import { nextValue } from "./next-value.js";
import { commandWords, flagWords, helpWord, isExcluded, type NamingWords } from "./next-word.js";
import { quietHost, type Surroundings } from "./surroundings.js";
import { tabScope, typedLine } from "./typed-line.js";
import { valuesSoFar } from "./values-so-far.js";
import { type CommandView, commandView, type ParameterView, parameterView } from "./views.js";

/** What the word under the cursor may become. */
export interface UnfinishedLine {
  /** The command that would take the word as an argument, a default command included. */
  readonly command: CommandView;
  /** The subcommands that have a name or an alias that starts with the word, and `help` once a letter is typed. */
  readonly commands: readonly NamingWords[];
  /** The flags that have a spelling that starts with the word. `excluded` ones would break a constraint. */
  readonly flags: readonly (NamingWords & {
    readonly flag: ParameterView;
    readonly given: boolean;
    readonly excluded: boolean;
  })[];
  /**
   * The flag or the arguments that the word gives a value. There are two where a multiple argument stands ahead of
   * a last one, or a greedy boolean ahead of an argument. A tuple is given as its place, and `@path` as a path.
   */
  readonly parameters: readonly ParameterView[];
  /** The part of the word ahead of that value, such as `--format=`. */
  readonly prefix: string;
  /** Whether the word stands where an argument would, even if the command takes none there. */
  readonly positional: boolean;
  /** Whether a flag for the command's action could stand in the word's place. */
  readonly acceptsFlag?: boolean | undefined;
  /** Whether this whole word would be read as a value here, and not as a flag. */
  isValue(word: string): boolean;
  /**
   * The values so far, from the line, the environment and plain defaults. No config, source or hook is asked, unless
   * `withConfig` is set: then they are resolved as for a run, and a source that cannot be read throws a `UsageError`.
   */
  values(surroundings?: Surroundings & { readonly withConfig?: boolean | undefined }): Promise<{
    readonly flags: Record<string, unknown>;
    readonly args: Record<string, unknown>;
    /** Replaces the secrets among these values in a text. */
    mask(text: string): string;
  }>;
}

/**
 * Reads the words ahead of the cursor with the parser of a real run, and says what the word under it may become.
 * It loads only the lazy commands on the line's path, and runs no hook.
 */
export async function parseUnfinished(
  root: RootCommand,
  words: readonly string[],
  partial: string,
  options: {
    /** Lists the commands and flags that do not start with the word too, for a caller with its own way to match. */
    readonly allNames?: boolean | undefined;
    /** The folder that an argument file's path starts from. The working folder unless set. */
    readonly cwd?: string | undefined;
    readonly env?: Env | undefined;
  } = {},
): Promise<UnfinishedLine> {
  const scope = tabScope(quietHost(options));
  const line = await typedLine(root, words, scope);
  const top = line.level.lineage[0] as Level;
  const { yielding = {} } = top.definition;
  const programs = words.some((word) => Object.hasOwn(yielding, word))
    ? await programsLine(root, top, [words, partial], scope)
    : undefined;
  const start = options.allNames ? "" : partial;
  const next = await whatFollows(root, programs?.line ?? line, partial, start);
  const isForAdded = programs?.isForAdded;
  if (!isForAdded) return next;
  const added = await whatFollows(root, line, partial, start);
  const isChoice = (word: string) => added.parameters.some(({ choices }) => choices?.includes(word));
  return {
    ...next,
    commands: added.commands,
    flags: added.flags,
    parameters: [...next.parameters, ...added.parameters],
    isValue: (word) => isChoice(word) || (next.isValue(word) && !isForAdded(word)),
  };
}

async function whatFollows(root: RootCommand, line: Line, partial: string, start: string): Promise<UnfinishedLine> {
  // The commands that may read the word as a flag or a subcommand: this one, then its default command.
  const levels: Level[] = [];
  while (readsFlags(line)) {
    levels.push(line.level);
    if (!(await enterDefault(line))) break;
  }

  const { level } = line;
  const dialect = level.hasDialect ? await import("../parse/dialect.js") : undefined;
  const { slots, prefix, positional, isValue, isName } = nextValue(line, { levels, dialect }, partial);
  const naming = isName ? levels : [];
  // Help does not list `help`, and offering it unasked would keep Tab from filling in an only subcommand.
  const help = partial !== "" && line.purpose === "run" ? helpWord(naming, start) : [];
  const commands = line.words.length === 0 ? [...commandWords(naming, start), ...help] : [];
  return {
    command: commandView(level),
    commands: commands
      .map((each) => ({ ...each, words: each.words.filter((word) => isName?.(word)) }))
      .filter(({ words }) => words.length > 0),
    flags: [...flagWords({ levels: naming, dialect }, partial, start)]
      .map(([slot, spellings]) => ({
        words: spellings.filter((word) => isName?.(word)),
        description: flagData(slot, level).description,
        hidden: !!slot.options.hidden,
        deprecated: !!slot.options.deprecated,
        flag: parameterView(slot, level),
        given: line.mentions.has(slot),
        excluded: isExcluded(line, slot),
      }))
      .filter(({ words }) => words.length > 0),
    parameters: slots.map((slot) => parameterView(slot, level)),
    prefix,
    positional,
    acceptsFlag: naming.length > 0 && line.purpose === "run",
    isValue,
    values: (surroundings = {}) => valuesSoFar(root, line, positional, surroundings),
  };
}
