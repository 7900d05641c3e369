import type { Problem } from "../base/errors.js";
import { quote } from "../base/quote.js";
import type { SourceKey } from "../base/resolver.js";
import { nearest } from "../base/suggest.js";
import type { Run } from "../state/run.js";
import { shownKey, takesTable } from "../tree/config-keys.js";
import type { Fault } from "../tree/fault.js";
import type { Level, Slot } from "../tree/model.js";
import { descendants } from "../tree/walk.js";
import {
  addCommand,
  emptySection,
  fold,
  foreignTest,
  type Reading,
  readings,
  type Section,
  sectionsTo,
} from "./key-index.js";

/** A search for a near miss costs a pass over the flags, so the searches end after this many comparisons. */
const MOST_COMPARISONS = 200_000;

/** So many keys are reported whatever the size of the heap. */
const ALWAYS_LISTED = 10_000;

function isDeclared({ section, starts }: Reading, { empty }: SourceKey): boolean {
  const whole = starts.at(-1);
  if (whole === undefined) return !!empty;
  const slot = section.flags.get(whole);
  if (slot && slot.options.config !== false) return true;
  return starts.some((start) => section.tables.has(start)) || (!!empty && section.groups.has(whole));
}

/** Why a key that names something still has no effect. */
function misuse({ section, prefix, rest, starts }: Reading): [code: string, why: string] | undefined {
  const whole = starts.at(-1);
  if (whole === undefined) return ["misplaced-key", "it names a command, so it must hold that command's keys"];
  const slot = starts.map((start) => section.flags.get(start)).find((each) => each?.options.config === false);
  if (slot) return ["forbidden-key", `--${slot.name} cannot be set in config`];
  const member = section.groups.get(whole);
  if (member) return ["misplaced-key", `it is a group, with keys such as "${shownKey(member, prefix)}"`];
  const [glued, value] = whole.split(/[:=]/, 2);
  if (value && section.flags.has(glued as string)) return ["misplaced-key", 'put ": " between a key and its value'];
  const map = section.flags.get(fold(rest.slice(0, -1).join("")));
  if (map && takesTable(map)) return ["misplaced-key", `write the keys of "${shownKey(map)}" in a table below it`];
  return undefined;
}

/** A declared key, as it would be written at the place of the one that may have meant it. */
interface Meant {
  readonly key: string;
  /** What was written is a name that only the command line knows. */
  readonly isAlias?: boolean;
}

/** Makes a function that finds the declared key that a key is near. */
function suggester(): (reading: Reading) => Meant | undefined {
  let comparisons = 0;
  const near = <Named>(word: string, known: ReadonlyMap<string, Named>, fits?: (named: Named) => boolean) => {
    comparisons += known.size;
    if (comparisons > MOST_COMPARISONS) return undefined;
    const names = [...known.keys()].filter((name) => name === word || !fits || fits(known.get(name) as Named));
    return known.get(nearest(word, names) as string);
  };
  const flagFor = ({ section, prefix, starts }: Reading): Meant | undefined => {
    for (const [at, start] of [...starts.entries()].reverse()) {
      // A table is no slip for a single value, though its name and a key of it may together be one.
      const fits = (each: Slot) =>
        takesTable(each) || (at === starts.length - 1 && (starts[at - 1]?.length ?? 0) < fold(shownKey(each)).length);
      const aliased = section.flagAliases.get(start);
      const slot = aliased && fits(aliased) ? aliased : near(start, section.flags, fits);
      if (slot && slot.options.config !== false && !slot.options.hidden) {
        return { key: shownKey(slot, prefix), isAlias: slot === aliased };
      }
    }
    return undefined;
  };
  const inside = (reading: Reading): Meant | undefined => {
    const { section, prefix, rest } = reading;
    const name = fold(rest[0] ?? "");
    if (rest.length < 2 || section.sections.has(name)) return flagFor(reading);
    const below = (meant: Section | undefined) => {
      const [inner] = meant ? readings(meant, rest.slice(1)) : [];
      return meant && inner && inside({ ...inner, prefix: [...prefix, meant.name] });
    };
    return below(section.sectionAliases.get(name)) ?? flagFor(reading) ?? below(near(name, section.sections));
  };
  return inside;
}

/** What is wrong with a key. It is worded only if it is reported. */
type Verdict = (name: string) => Omit<Problem, "origin">;

const unknown =
  (why: string, suggestion?: string): Verdict =>
  (name) => ({
    code: "unknown-key",
    message: `unknown key ${name}; ${why}`,
    ...(suggestion && { suggestion }),
  });
const NOWHERE = unknown("no command has such a setting");

/** Makes a function that finds fault with a key that the index lacks. Unless `strict`, only if it looks like a slip. */
function judge(top: Section, strict: boolean): (key: SourceKey) => Verdict | undefined {
  const suggest = suggester();
  const isForeign = foreignTest(top);
  return (key) => {
    const { path } = key;
    // `$schema` is for editors, and `x-` is the usual start of a key that only holds a YAML anchor.
    if (path[0] === "$schema" || path[0]?.startsWith("x-")) return undefined;
    if (isForeign(path)) return strict ? NOWHERE : undefined;
    const ways = readings(top, path);
    if (ways.some((way) => isDeclared(way, key))) return undefined;
    const [code, why] = ways.map(misuse).findLast(Boolean) ?? [];
    if (code) return (name) => ({ code, message: `the key ${name} has no effect: ${why}` });
    const meant = suggest(ways.at(-1) as Reading);
    if (meant?.isAlias)
      return unknown(`that name is for the command line, and the key is ${quote(meant.key)}`, meant.key);
    if (meant) return unknown(`did you mean ${quote(meant.key)}?`, meant.key);
    if (!strict) return undefined;
    return ways.length > 1 ? unknown("that command has no such setting") : NOWHERE;
  };
}

/** Whether the heap has room to word and print one more problem, at some kilobytes each. */
function reportRoom(): (listed: number) => boolean {
  let most: number | undefined;
  return (listed) => {
    if (listed < ALWAYS_LISTED) return true;
    most ??= (process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit - 2 ** 29) / 2048;
    return listed < most;
  };
}

/** The problems of the keys that nothing in the index declares. Unless `strict`, only of those that look like a slip. */
export function undeclaredKeys(top: Section, keys: readonly SourceKey[], strict: boolean): [SourceKey, Problem][] {
  const verdictOn = judge(top, strict);
  const hasRoom = reportRoom();
  const found: [SourceKey, Problem][] = [];
  for (const [at, key] of keys.entries()) {
    const verdict = verdictOn(key);
    if (!verdict) continue;
    const { path, origin } = key;
    if (!hasRoom(found.length)) {
      const count = 1 + keys.slice(at + 1).filter(verdictOn).length;
      const message = `${count} more keys from here on have no effect; listing them needs a larger --max-old-space-size`;
      return [...found, [key, { code: "unknown-key", origin, message }]];
    }
    // What follows a colon with no space after it was meant as a value, and may be secret.
    const { code, ...wording } = verdict(quote(path.join(".").replace(/(?<=[:=]).+/s, "...")));
    found.push([key, { code, origin, ...wording }]);
  }
  return found;
}

/** What a command says to do with undeclared keys. */
export function unknownKeysOf({ active }: Level): "error" | "warn" | "ignore" {
  return active.findLast(({ definition }) => definition.unknownKeys)?.definition.unknownKeys ?? "warn";
}

/** Finds the config keys that no command declares. Warnings go to the run, and errors are returned. */
export async function checkKeys(run: Run, keys: readonly SourceKey[]): Promise<Fault[]> {
  const { level } = run.line;
  const mode = run.unknownKeys ?? unknownKeysOf(level);
  if (mode === "ignore") return [];

  const strict = mode === "error";
  const near = emptySection();
  for (const each of level.active) addCommand(near, each);
  let suspects = keys.filter(judge(near, strict));
  if (suspects.length === 0) return [];
  // Another command's section is no slip, however near its name is to a flag's.
  for (const { path, commands } of level.lineage) for (const name in commands) sectionsTo(near, [...path, name]);
  suspects = suspects.filter(judge(near, strict));
  if (suspects.length === 0) return [];

  // Only now is the rest of the tree needed: another command may declare the key.
  const top = emptySection();
  for (const each of level.active) addCommand(top, each);
  try {
    for await (const each of descendants(level.lineage[0] as Level)) addCommand(top, each);
  } catch (error) {
    // Another command that cannot be loaded must not fail a run for the sake of a warning.
    if (strict) throw error;
  }
  const faults = undeclaredKeys(top, suspects, strict).map(([, problem]): Fault => ({ code: "worded", problem }));
  if (strict) return faults;
  for (const fault of faults) run.warnings.push(fault);
  return [];
}
