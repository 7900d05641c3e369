import type { Problem } from "../errors/errors.js";
import type { Fault } from "../errors/fault.js";
import { nearest } from "../errors/suggest.js";
import type { Run } from "../run/state.js";
import type { Level } from "../tree/level.js";
import type { Slot } from "../tree/slot.js";
import { descendants } from "../tree/walk.js";
import { addCommand, emptySection, fold, type Reading, readings, type Section } from "./key-index.js";
import type { SourceKey } from "./resolver.js";

/** Looking for a near miss costs a pass over the flags, so only this many keys get one. */
const MOST_SUGGESTIONS = 200;

/** Whether some flag takes the key, or it is an empty section or group, and if not, the flag that refuses it. */
function standing(ways: readonly Reading[]): "declared" | Slot | undefined {
  let refusing: Slot | undefined;
  for (const { section, starts } of ways) {
    if (starts.length === 0) return "declared";
    for (const [index, start] of starts.entries()) {
      if (section.claimed.has(start)) return "declared";
      for (const slot of section.flags.get(start) ?? []) {
        if (index < starts.length - 1 && slot.type !== "map") continue;
        if (slot.options.config !== false) return "declared";
        refusing = slot;
      }
    }
  }
  return refusing;
}

/** The key of the running command that a key is near, as it would be written at that place. */
function meant(ways: readonly Reading[], keys: ReadonlyMap<string, string>): string | undefined {
  for (const { prefix, starts } of ways.toReversed()) {
    for (const start of starts.toReversed()) {
      const near = nearest(start, keys.keys());
      if (near !== undefined) return [...prefix, keys.get(near)].join(".");
    }
  }
  return undefined;
}

/** The keys that a command reads, by their folded form, at the top and inside each section of its path. */
function keysOf(level: Level): Map<string, string> {
  const keys = new Map<string, string>();
  for (const { options, parts } of level.visible.values()) {
    if (options.config === false || options.hidden) continue;
    for (let depth = 0; depth <= level.path.length; depth++) {
      const key = [...level.path.slice(0, depth), ...parts].join(".");
      keys.set(fold(key), key);
    }
  }
  return keys;
}

function groupsOf(level: Level): string[] {
  return [...level.visible.values()].flatMap(({ parts }) =>
    parts.slice(1).map((_, at) => fold(parts.slice(0, at + 1).join(""))),
  );
}

/** Finds the config keys that no command declares. Warnings go to the run, and errors are returned. */
export async function checkKeys(run: Run, keys: readonly SourceKey[]): Promise<Fault[]> {
  const { level } = run.line;
  const mode =
    run.unknownKeys ??
    level.active.findLast(({ definition }) => definition.unknownKeys)?.definition.unknownKeys ??
    "warn";
  if (mode === "ignore") return [];

  const top: Section = emptySection();
  const groups = new Set<string>();
  const add = (each: Level) => {
    addCommand(top, each);
    for (const group of groupsOf(each)) groups.add(group);
  };
  const judge = (path: readonly string[]) => {
    const ways = readings(top, path);
    const isGroup = groups.has(ways.at(-1)?.starts.at(-1) ?? "");
    return { ways, verdict: standing(ways) ?? (isGroup ? "declared" : undefined) };
  };
  level.active.forEach(add);

  let known: Map<string, string> | undefined;
  let asked = 0;
  const suspects = keys.flatMap((key) => {
    const { ways, verdict } = judge(key.path);
    if (verdict === "declared" || key.path[0] === "$schema") return [];
    known ??= keysOf(level);
    const suggestion = !verdict && asked++ < MOST_SUGGESTIONS ? meant(ways, known) : undefined;
    return mode === "error" || verdict || suggestion ? [{ ...key, suggestion }] : [];
  });
  if (suspects.length === 0) return [];

  // Only now is the rest of the tree needed: another command may declare the key.
  for await (const each of descendants(level.lineage[0] as Level)) add(each);
  const faults = suspects.flatMap(({ path, origin, suggestion }): Fault[] => {
    const { verdict } = judge(path);
    if (verdict === "declared") return [];
    const key = JSON.stringify(path.join("."));
    const problem: Problem = verdict
      ? {
          code: "forbidden-key",
          origin,
          message: `the key ${key} has no effect: --${verdict.name} cannot be set in config`,
        }
      : suggestion
        ? { code: "unknown-key", origin, suggestion, message: `unknown key ${key}; did you mean "${suggestion}"?` }
        : { code: "unknown-key", origin, message: `unknown key ${key}; no command has such a setting` };
    return [{ code: "worded", problem }];
  });
  if (mode === "error") return faults;
  run.warnings.push(...faults);
  return [];
}
