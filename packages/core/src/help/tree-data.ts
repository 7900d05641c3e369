import type { HelpData } from "@bunting/help";
import type { Command } from "../definition/command-types.js";
import { createChild, sound } from "../tree/level.js";
import type { Level } from "../tree/model.js";
import { levelAt, repeats } from "../tree/walk.js";
import { levelData } from "./data.js";

export function treeData(top: Level): Promise<HelpData> {
  return levelData(top, async (level, name) => (repeats(level) ? undefined : sound(await createChild(level, name))));
}

export async function pathData(root: Command, path: readonly string[], deep: boolean): Promise<HelpData> {
  const level = await levelAt(root, path);
  return deep ? treeData(level) : levelData(level);
}
