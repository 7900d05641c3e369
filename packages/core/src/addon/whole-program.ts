// Every Tab loads the add-on subpath, so what Tab does not need is loaded when it is called.
import type { RootCommand } from "../definition/command.js";
import type { Inspector } from "./inspect.js";
import type { Surroundings } from "./surroundings.js";
import type { CommandView } from "./views.js";

/** Makes an inspector for a program. In a handler, call `inspector(input.command.root, input)`. */
export function inspector(root: RootCommand, surroundings: Surroundings = {}): Inspector {
  const loaded = import("./inspect.js").then(({ createInspector }) => createInspector(root, surroundings));
  return {
    resolve: async (words, options) => (await loaded).resolve(words, options),
    check: async () => (await loaded).check(),
  };
}

/** Every command of a program, parents first. It loads all lazy commands, and rejects if a definition is faulty. */
export async function listCommands(root: RootCommand): Promise<CommandView[]> {
  return (await import("./commands.js")).commandViews(root);
}

/** Checks every command of a program, lazy ones too, and returns each mistake as a sentence for the author. */
export async function findMistakes(root: RootCommand): Promise<string[]> {
  return (await import("./definition-check.js")).mistakesIn(root);
}
