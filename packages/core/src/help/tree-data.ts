// Apart from data.ts so that a plain --help does not load a second copy of the code that places commands.
import type { HelpData } from "@bunting/help";
import type { Command } from "../definition/command.js";
import { createChild, type Level, sound } from "../tree/level.js";
import { levelAt, repeats } from "../tree/walk.js";
import { levelData } from "./data.js";

export function treeData(top: Level): Promise<HelpData> {
  return levelData(top, async (level, name) => (repeats(level) ? undefined : sound(await createChild(level, name))));
}

export async function pathData(root: Command, path: readonly string[], deep: boolean): Promise<HelpData> {
  const level = await levelAt(root, path);
  return deep ? treeData(level) : levelData(level);
}
