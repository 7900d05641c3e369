import { type Command, type LazyCommand, lazy } from "@bunting/core";
import type { BatteriesOptions } from "./options.js";

/** `root` gives the whole program, which is known only once the commands are mounted. */
export function addedCommands(
  options: BatteriesOptions,
  root: () => Command,
): Record<"config" | "completion" | "docs", LazyCommand> {
  const description = `${options.writeConfig ? "Explain, check and change" : "Explain and check"} the configuration`;
  return {
    config: lazy(async () => (await import("./config-command.js")).config(options, root(), description), {
      description,
    }),
    completion: lazy(() => import("./completion-command.js"), { description: "Print a script for Tab completion" }),
    docs: lazy(() => import("./docs-command.js"), { description: "Print or write the documentation of every command" }),
  };
}
