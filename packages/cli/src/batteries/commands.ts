import { type LazyCommand, lazy } from "@bunting/core";
import type { BatteriesOptions } from "./options.js";

export function addedCommands(options: BatteriesOptions): Record<"config" | "completion" | "docs", LazyCommand> {
  return {
    config: lazy(async () => (await import("./config-command.js")).config(options), {
      description: "Explain and check the configuration",
    }),
    completion: lazy(() => import("./completion-command.js"), { description: "Print a script for Tab completion" }),
    docs: lazy(() => import("./docs-command.js"), { description: "Print or write the documentation of every command" }),
  };
}
