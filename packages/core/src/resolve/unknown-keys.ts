import type { Problem } from "../base/errors.js";
import { quote } from "../base/quote.js";
import type { SourceKey } from "../base/resolver.js";
import { nearest } from "../base/suggest.js";
import type { Run } from "../state/run.js";
import type { Fault } from "../tree/fault.js";
import type { Level } from "../tree/model.js";
import { descendants } from "../tree/walk.js";
import { addCommand, emptySection, fold, type Reading, readings, type Section, sectionsTo } from "./key-index.js";

/** A search for a near miss costs a pass over the flags, so the searches end after this many comparisons. */
const MOST_COMPARISONS = 200_000;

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
  if (member) return ["misplaced-key", `it is a group, with keys such as "${[...prefix, ...member.parts].join(".")}"`];
  const [glued, value] = whole.split(/[:=]/, 2);
  if (value && section.flags.has(glued as string)) return ["misplaced-key", 'put ": " between a key and its value'];
  const map = section.flags.get(fold(rest.slice(0, -1).join("")));
  if (map?.type === "map") return ["misplaced-key", `write the keys of "${map.parts.join(".")}" in a table below it`];
  return undefined;
}

/** Makes a function that finds the declared key that a key is near, as it would be written at that place. */
function suggester(): (reading: Reading) => string | undefined {
  let comparisons = 0;
  const near = <Named>(word: string, known: ReadonlyMap<string, Named>): Named | undefined => {
    comparisons += known.size;
    return comparisons > MOST_COMPARISONS ? undefined : known.get(nearest(word, known.keys()) as string);
  };
  const inside = ({ section, prefix, rest, starts }: Reading): string | undefined => {
    for (const start of starts.toReversed()) {
      const slot = near(start, section.flags);
      if (slot && slot.options.config !== false && !slot.options.hidden) return [...prefix, ...slot.parts].join(".");
    }
    const inner = rest.length > 1 && !section.sections.has(fold(rest[0] as string));
    const meant = inner && near(fold(rest[0] as string), section.sections);
    const [reading] = meant ? readings(meant, rest.slice(1)) : [];
    return meant && reading ? inside({ ...reading, prefix: [...prefix, meant.name] }) : undefined;
  };
  return inside;
}

/** The keys that nothing in the index declares. Unless `strict`, only those that look like a slip. */
export function undeclaredKeys(top: Section, keys: readonly SourceKey[], strict: boolean): [SourceKey, Problem][] {
  const suggest = suggester();
  return keys.flatMap((key): [SourceKey, Problem][] => {
    const { path, origin } = key;
    const ways = readings(top, path);
    // `$schema` is for editors, and `x-` is the usual start of a key that only holds a YAML anchor.
    if (/^(\$schema$|x-)/.test(path[0] ?? "") || ways.some((way) => isDeclared(way, key))) return [];
    // What follows a colon with no space after it was meant as a value, and may be secret.
    const name = quote(path.join(".").replace(/(?<=[:=]).+/s, "..."));
    const [code, why] = ways.map(misuse).findLast(Boolean) ?? [];
    if (code) return [[key, { code, origin, message: `the key ${name} has no effect: ${why}` }]];
    const suggestion = suggest(ways.at(-1) as Reading);
    if (!suggestion && !strict) return [];
    const absent = ways.length > 1 ? "that command has no such setting" : "no command has such a setting";
    const message = `unknown key ${name}; ${suggestion ? `did you mean ${quote(suggestion)}?` : absent}`;
    return [[key, { code: "unknown-key", origin, message, ...(suggestion && { suggestion }) }]];
  });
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
  let suspects = undeclaredKeys(near, keys, strict).map(([key]) => key);
  if (suspects.length === 0) return [];
  // Another command's section is no slip, however near its name is to a flag's.
  for (const { path, commands } of level.lineage) for (const name in commands) sectionsTo(near, [...path, name]);
  suspects = undeclaredKeys(near, suspects, strict).map(([key]) => key);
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
