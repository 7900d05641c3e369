import type { Level, Slot } from "../tree/model.js";
import { collects, kebab, takesWord } from "../tree/slot.js";
import { isFlag, readCluster, readFlagWord } from "./flag-word.js";
import type { Mention } from "./line.js";
import type { FlagStep } from "./step.js";

// The spellings that only some programs have: camel case, a map's key after a dot, and bare numbers.

/** An option of `parsing` that subcommands inherit. */
export function inherited({ lineage }: Level, option: "camelCase" | "argFiles"): boolean | undefined {
  return lineage.findLast(({ definition }) => definition.parsing?.[option] !== undefined)?.definition.parsing?.[option];
}

/** Whether a flag takes words that follow it, beyond any that it must have. */
export function isGreedy(level: Level, slot: Slot): boolean {
  const byCommand = ({ active }: Level) =>
    active.findLast(({ definition }) => definition.parsing?.greedy !== undefined)?.definition.parsing?.greedy;
  const canBe = collects(slot) || slot.type === "boolean" || slot.options.implicit !== undefined;
  if (slot.role !== "flag" || slot.places || !canBe) return false;
  return !!(slot.options.greedy ?? byCommand(level) ?? byCommand(slot.level));
}

interface Names {
  /** The spelling that each further one stands for. */
  readonly others: ReadonlyMap<string, string>;
  /** Every long spelling of a map that takes its key after a dot, the longest first. */
  readonly maps: readonly string[];
  readonly bare: Slot | undefined;
}

const namesByLevel = new WeakMap<Level, Names>();

export function namesOf(level: Level): Names {
  const known = namesByLevel.get(level);
  if (known) return known;
  const others = new Map<string, string>();
  const camel = (name: string) => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  for (const [spelling, slot] of inherited(level, "camelCase") ? level.spellings : []) {
    if (spelling[1] !== "-") continue;
    const lead = slot.negations.includes(spelling) ? "--no-" : "--";
    const name = spelling.slice(lead.length);
    // A key such as `baseURL` is not what its own name gives back.
    const key = name === slot.parts.join(slot.level.dots ? "." : "-") && (slot.level.dots || slot.keys.length === 1);
    for (const form of [camel(name), kebab(name), ...(key ? [slot.keys.join(".")] : [])])
      others.set(lead + form, spelling);
  }
  const isMap = (spelling: string) => level.spellings.get(others.get(spelling) ?? spelling)?.type === "map";
  const maps = level.dots
    ? [...level.spellings.keys(), ...others.keys()].filter((each) => each[1] === "-" && isMap(each))
    : [];
  // A flag with no name but its digits has no spelling, and a standalone command still accepts its ancestors' flags.
  const bare = level.lineage
    .flatMap(({ flags }) => flags)
    .findLast(({ options, level: owner }) => options.bareNumber && (!options.local || owner === level));
  const names = { others, maps: maps.sort((a, b) => b.length - a.length), bare };
  namesByLevel.set(level, names);
  return names;
}

/** Whether a word is a flag here, a bare number included. */
export function isDialectFlag(level: Level, word: string): boolean {
  return isFlag(level, word) || (/^-\d+($|[A-Za-z])/.test(word) && !!namesOf(level).bare);
}

/** A mention of a map whose key followed a dot. */
export type KeyedMention = Mention & { readonly key?: string };

function readOtherName(level: Level, word: string): FlagStep | undefined {
  const { others, maps } = namesOf(level);
  const equals = word.indexOf("=");
  const written = equals < 0 ? word : word.slice(0, equals);
  const long = word[1] === "-" ? written : `-${written}`;
  if (level.spellings.has(written) || level.spellings.has(long)) return undefined;
  const map = others.has(long) ? undefined : maps.find((each) => long.startsWith(`${each}.`) && long !== `${each}.`);
  const spelling = map && level.spellings.has(map) ? map : others.get(map ?? long);
  if (spelling === undefined) return undefined;
  const mention: KeyedMention = {
    slot: level.spellings.get(spelling) as Slot,
    spelling,
    text: equals < 0 ? undefined : word.slice(equals + 1),
    ...(map && { key: long.slice(map.length + 1) }),
  };
  return { kind: "flags", mentions: [mention] };
}

/** Reads a cluster, in which a run of digits that names no flags is the bare number. */
function readShorts(level: Level, word: string): FlagStep {
  const { bare } = namesOf(level);
  const attaches = (slot: Slot) => takesWord(slot) || (slot.options.implicit !== undefined && isGreedy(level, slot));
  // Under `parsing.greedy` alone, `-df` is two flags if it can be, as in yargs and cac.
  const flags = readCluster(level, word, (slot) => attaches(slot) && (takesWord(slot) || !!slot.options.greedy));
  const step = flags.kind === "flags" ? flags : readCluster(level, word, attaches);
  const isDigit = step.kind === "refused-flag" && step.fault.code === "unknown-flag" && /\d/.test(step.fault.spelling);
  const [, head, digits, tail] = (bare && isDigit && /^-(\D*)(\d+)(.*)$/s.exec(word)) || [];
  if (!bare || !digits) return step;
  const [before, after] = [readCluster(level, `-${head}`, attaches), readCluster(level, `-${tail}`, attaches)];
  if (before.kind !== "flags" || after.kind !== "flags") return after.kind === "flags" ? step : after;
  return {
    kind: "flags",
    mentions: [...before.mentions, { slot: bare, spelling: `-${digits}`, text: digits }, ...after.mentions],
  };
}

/** As `readFlagWord`, with every spelling that the command's options add. */
export function readDialectFlag(level: Level, word: string): FlagStep {
  const isLong = word[1] === "-" || (level.singleDashLong && !/^-\d+$/.test(word));
  return isLong ? (readOtherName(level, word) ?? readFlagWord(level, word)) : readShorts(level, word);
}
