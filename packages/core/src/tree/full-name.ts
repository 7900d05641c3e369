import type { Level } from "./model.js";

/** The words that call a command: `app serve`. */
export function fullName(level: Level): string {
  return level.lineage.map(({ name }) => name).join(" ");
}
