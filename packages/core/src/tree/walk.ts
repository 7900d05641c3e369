import { UsageError } from "../base/errors.js";
import type { Command } from "../definition/command-types.js";
import { fullName } from "./full-name.js";
import { createChild, createLevel, sound } from "./level.js";
import type { Level } from "./model.js";
import { matchSubcommands } from "./subcommands.js";

/** Whether a command is mounted inside itself, which makes the tree endless from there on. */
export function repeats(level: Level): boolean {
  return !!level.parent?.lineage.some(({ command }) => command === level.command);
}

/** The level and all below it, parents first, loading lazy commands as they are reached. */
export async function* descendants(level: Level): AsyncGenerator<Level> {
  yield level;
  if (repeats(level)) return;
  for (const name of Object.keys(level.commands)) yield* descendants(await createChild(level, name));
}

/** The level that a path of names or aliases leads to. */
export async function levelAt(root: Command, path: readonly string[]): Promise<Level> {
  let level = await sound(createLevel(root));
  for (const word of path) {
    const [name, other] = matchSubcommands(level, word);
    if (name === undefined || other !== undefined) {
      throw new UsageError({
        code: "unknown-command",
        message: `"${fullName(level)}" has no command ${JSON.stringify(word)}`,
      });
    }
    level = await sound(await createChild(level, name));
  }
  return level;
}
