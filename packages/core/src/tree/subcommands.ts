import type { CommandSummary } from "../definition/settings.js";
import type { Level } from "./model.js";

/** What is known of a subcommand without loading it. */
export function summaryOf(level: Level, name: string): CommandSummary {
  const entry = level.commands[name];
  return (entry && ("load" in entry ? entry.stub : entry.definition)) ?? {};
}

/** A summary option of a placed command. Its stub speaks for it where it is silent. */
export function summarized<Key extends keyof CommandSummary>(level: Level, key: Key): CommandSummary[Key] {
  return level.definition[key] ?? level.stub?.[key];
}

export function hasSubcommands(level: Level): boolean {
  for (const _ in level.commands) return true;
  return false;
}

/** The names of the subcommands that a word can mean: by name, else by alias, else by abbreviation. */
export function matchSubcommands(level: Level, word: string): string[] {
  return Object.hasOwn(level.commands, word) ? [word] : matchLoosely(level, word);
}

function matchLoosely(level: Level, word: string): string[] {
  const names = Object.keys(level.commands);
  const aliased = names.filter((name) => summaryOf(level, name).aliases?.includes(word));
  if (aliased.length > 1) level.flaws.push(["duplicate-command", word]);
  if (aliased.length > 0 || !level.prefixes || !word || word === "help") return aliased;
  return names.filter((name) => {
    const { hidden, aliases = [] } = summaryOf(level, name);
    return !hidden && [name, ...aliases].some((known) => known.startsWith(word));
  });
}
