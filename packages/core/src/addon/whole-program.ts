// Every Tab loads the add-on subpath, so what Tab does not need is loaded when it is called.
import type { RootCommand } from "../definition/command-types.js";
import { createLevel, sound } from "../tree/level.js";
import { descendants } from "../tree/walk.js";
import type { ConfigSettings } from "./config-settings.js";
import type { Inspector } from "./inspect.js";
import type { Surroundings } from "./surroundings.js";
import { type CommandView, commandView } from "./views.js";

/** Makes an inspector for a program. In a handler, call `inspector(input.command.root, input)`. */
export function inspector(root: RootCommand, surroundings: Surroundings = {}): Inspector {
  const loaded = import("./inspect.js").then(({ createInspector }) => createInspector(root, surroundings));
  return {
    resolve: async (words, options) => (await loaded).resolve(words, options),
    check: async () => (await loaded).check(),
  };
}

/** A program's settings by their dotted keys, for an add-on that reads or writes one of them. */
export async function configSettings(root: RootCommand, surroundings: Surroundings = {}): Promise<ConfigSettings> {
  return (await import("./config-settings.js")).createConfigSettings(root, surroundings);
}

/** Every command of a program, parents first. It loads all lazy commands, and rejects if a definition is faulty. */
export async function listCommands(root: RootCommand): Promise<CommandView[]> {
  const views: CommandView[] = [];
  for await (const level of descendants(createLevel(root))) views.push(commandView(await sound(level)));
  return views;
}

/** Checks every command of a program, lazy ones too, and returns each mistake as a sentence for the author. */
export async function findMistakes(root: RootCommand): Promise<string[]> {
  return (await import("./definition-check.js")).mistakesIn(root);
}
