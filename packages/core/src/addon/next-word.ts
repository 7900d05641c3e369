import type { KeyedMention } from "../parse/dialect-flags.js";
import { isFlag, readFlagWord } from "../parse/flag-word.js";
import type { Line } from "../parse/line.js";
import type { FlagStep } from "../parse/step.js";
import type { Level, Slot } from "../tree/model.js";
import { offeredFlags } from "../tree/offered.js";
import { rulesOf } from "../tree/rules.js";
import { hasSubcommands, matchSubcommands, summaryOf } from "../tree/subcommands.js";
import { parseBoolean } from "../values/boolean.js";

// What the parser would make of one more word.

export interface Readers {
  /** The commands that the parser would ask in turn: the one that the line has reached, then its default command. */
  readonly levels: readonly Level[];
  /** It is loaded if one of them has a dialect. */
  readonly dialect: typeof import("../parse/dialect.js") | undefined;
}

/** The words that name one flag or one subcommand. */
export interface NamingWords {
  readonly words: readonly string[];
  /** As help shows it. */
  readonly description: string | undefined;
  readonly hidden: boolean;
  readonly deprecated: boolean;
}

/** What a word is if it is a flag by its look: the first command that knows it decides. */
export function readAsFlag({ levels, dialect }: Readers, word: string): FlagStep | undefined {
  let step: FlagStep | undefined;
  for (const level of levels) {
    if (!(dialect?.isDialectFlag ?? isFlag)(level, word)) continue;
    step = level.hasDialect && dialect ? dialect.readDialectFlag(level, word) : readFlagWord(level, word);
    if (step.kind === "flags" || step.fault.code !== "unknown-flag") break;
  }
  return step;
}

export function lastMention(readers: Readers, word: string): KeyedMention | undefined {
  const step = readAsFlag(readers, word);
  return step?.kind === "flags" ? step.mentions.at(-1) : undefined;
}

/** Gives the one form of a spelling to offer: the declared one, unless only its other case fits what is typed. */
function formsFor({ dialect }: Readers, level: Level, partial: string): (spelling: string) => string {
  const oneDash = level.singleDashLong && /^-[^-]/.test(partial);
  const written = (spelling: string) => (oneDash ? spelling.replace(/^--/, "-") : spelling);
  const fits = (spelling: string) => written(spelling).startsWith(partial);
  const others = new Map<string, string>();
  for (const [form, spelling] of dialect?.namesOf(level).others ?? []) {
    if (fits(form) && !fits(spelling)) others.set(spelling, form);
  }
  return (spelling) => written(others.get(spelling) ?? spelling);
}

/** The words that begin with `start` and name a flag, by flag. They have one dash if `partial` has, and may. */
export function flagWords(readers: Readers, partial: string, start: string): Map<Slot, string[]> {
  const found = new Map<Slot, string[]>();
  for (const level of readers.levels) {
    const formOf = formsFor(readers, level, partial);
    for (const slot of [...offeredFlags(level), ...level.builtIns]) {
      // The line would go on to the default command, which refuses `--json` unless it has that flag too.
      if (slot === level.jsonFlag && !readers.levels.at(-1)?.jsonFlag) continue;
      const words = slot.spellings.map(formOf).filter((word) => {
        const read = word.startsWith(start) ? lastMention(readers, word) : undefined;
        return read?.slot === slot && read.text === undefined && read.key === undefined;
      });
      if (words.length > 0) found.set(slot, words);
    }
  }
  return found;
}

/** The names and aliases that begin with `start` and lead to a subcommand. */
export function commandWords(levels: readonly Level[], start: string): NamingWords[] {
  return levels.flatMap((level, depth) =>
    Object.keys(level.commands).flatMap((name) => {
      const { description, aliases = [], hidden, deprecated } = summaryOf(level, name);
      const leadsHere = (word: string) =>
        levels.slice(0, depth).every((above) => matchSubcommands(above, word).length === 0) &&
        matchSubcommands(level, word).join("\0") === name;
      const words = [name, ...aliases].filter((word) => word.startsWith(start) && leadsHere(word));
      return words.length > 0 ? [{ words, description, hidden: !!hidden, deprecated: !!deprecated }] : [];
    }),
  );
}

/** The word `help`, where it begins with `start` and there are commands to ask about. */
export function helpWord(levels: readonly Level[], start: string): NamingWords[] {
  if (!"help".startsWith(start)) return [];
  for (const level of levels) {
    if (matchSubcommands(level, "help").length > 0) break;
    if (level.helpFlag !== false && hasSubcommands(level))
      return [{ words: ["help"], description: "Show help for a command", hidden: false, deprecated: false }];
  }
  return [];
}

/** Whether a flag on the line rules this one out. */
export function isExcluded({ level, mentions }: Line, slot: Slot): boolean {
  const isOn = (other: Slot) => {
    const last = mentions.get(other)?.at(-1);
    if (!last || other.negations.includes(last.spelling)) return false;
    return (
      other.type !== "boolean" || last.text === undefined || !!(parseBoolean(last.text) as { value?: boolean }).value
    );
  };
  return rulesOf(level).some(
    ({ kind, slots }) =>
      (kind === "exclusive" || kind === "oneOf") &&
      slots.includes(slot) &&
      slots.some((other) => other !== slot && isOn(other)),
  );
}
