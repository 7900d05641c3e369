import type { HelpData, HelpRenderer, TextHelpOptions } from "@bunting/help";
import type { Program } from "../definition/command-types.js";

/** The renderer that Bunting uses unless told otherwise. Its code is loaded when help is first shown. */
export function defaultHelp(options?: TextHelpOptions): HelpRenderer {
  return async (data, target) => (await import("./render.js")).defaultHelp(options)(data, target);
}

/**
 * All that help can say about the command at a path below the root, as plain data.
 * With `deep`, each subcommand has its own `help`, and lazy ones are loaded. It rejects if there is no such command.
 */
export async function helpData(
  root: Program,
  path: readonly string[] = [],
  options?: { readonly deep?: boolean | undefined },
): Promise<HelpData> {
  return (await import("./render.js")).pathData(root, path, !!options?.deep);
}
