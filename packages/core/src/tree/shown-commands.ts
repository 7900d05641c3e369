import type { Level } from "./model.js";
import { summaryOf } from "./subcommands.js";

/** The names of the subcommands that are not hidden. */
export function shownCommands(level: Level): string[] {
  return Object.keys(level.commands).filter((name) => !summaryOf(level, name).hidden);
}
