import type { RootCommand } from "../definition/command.js";
import { createLevel, sound } from "../tree/level.js";
import { descendants } from "../tree/walk.js";
import { type CommandView, commandView } from "./views.js";

export async function commandViews(root: RootCommand): Promise<CommandView[]> {
  const views: CommandView[] = [];
  for await (const level of descendants(createLevel(root))) views.push(commandView(await sound(level)));
  return views;
}
