import type { RootCommand } from "../definition/command.js";
import { createLevel, sound } from "../tree/level.js";
import { descendants } from "../tree/walk.js";
import { type CommandView, commandView } from "./views.js";

/** Every command of a program, parents first. It loads all lazy commands, and rejects if a definition is faulty. */
export async function listCommands(root: RootCommand): Promise<CommandView[]> {
  const views: CommandView[] = [];
  for await (const level of descendants(createLevel(root))) views.push(commandView(await sound(level)));
  return views;
}
