import { isFlag, isValueFor, readFlagWord } from "../parse/flag-word.js";
import type { Line } from "../parse/line.js";
import type { Level, Slot } from "../tree/model.js";
import { rulesOf } from "../tree/rules.js";
import { collects } from "../tree/slot.js";
import { hasSubcommands, matchSubcommands, summaryOf } from "../tree/subcommands.js";
import { parseBoolean } from "../values/boolean.js";

// What the parser would make of one more word. `levels` are the commands that it would ask in turn: the one that the
// line has reached, then its default command, and so on.

/** The words that name one flag or one subcommand. */
export interface NamingWords {
  readonly words: readonly string[];
  /** As help shows it. */
  readonly description: string | undefined;
  readonly hidden: boolean;
  readonly deprecated: boolean;
}

/** The flag that ended the line with no value. */
export function waitingFlag({ faults }: Line): Slot | undefined {
  for (const fault of faults) if (fault.code === "missing-value" && fault.next === undefined) return fault.slot;
  return undefined;
}

function readAsFlag(levels: readonly Level[], word: string) {
  for (const level of levels) {
    if (!isFlag(level, word)) break;
    const read = readFlagWord(level, word);
    if (read.kind === "flags") return read.mentions.at(-1);
    if (read.fault.code !== "unknown-flag") break;
  }
  return undefined;
}

/** The flag whose value is inside the word, and the part of the word ahead of that value. */
export function attachedValue(levels: readonly Level[], word: string): { slot: Slot; prefix: string } | undefined {
  const last = readAsFlag(levels, word);
  if (last?.text === undefined || last.slot.negations.includes(last.spelling)) return undefined;
  // A run takes the `=` of `-d=` for the value, but here the value is still to come.
  const typed = last.text === "=" && !word.endsWith("==") ? "" : last.text;
  return { slot: last.slot, prefix: word.slice(0, word.length - typed.length) };
}

/** The words that begin with `start` and name a flag, by flag. They have one dash if `partial` has, and may. */
export function flagWords(levels: readonly Level[], partial: string, start: string): Map<Slot, string[]> {
  const found = new Map<Slot, string[]>();
  for (const level of levels) {
    const oneDash = level.singleDashLong && /^-[^-]/.test(partial);
    for (const slot of [...level.visible.values(), ...level.builtIns]) {
      const words = slot.spellings
        .map((spelling) => (oneDash ? spelling.replace(/^--/, "-") : spelling))
        .filter((word) => {
          const read = word.startsWith(start) ? readAsFlag(levels, word) : undefined;
          return read?.slot === slot && read.text === undefined;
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

export function argumentsAt({ level, words }: Line): Slot[] {
  const many = level.args.findIndex(collects);
  if (many < 0 || words.length <= many) return level.args.slice(words.length, words.length + 1);
  return level.args.slice(many, many + 2);
}

/** Whether a word of its own would be read as the waiting flag's value or, with none waiting, as an argument. */
export function isPlainWord(levels: readonly Level[], waiting: Slot | undefined, word: string): boolean {
  return waiting
    ? levels.slice(0, 1).every((level) => isValueFor(level, waiting, word))
    : levels.every((level) => word !== "--" && !isFlag(level, word));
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
