import { configCommand } from "@bunting/config-inspect";
import type { Command, RootCommand } from "@bunting/core";
import type { BatteriesOptions } from "./options.js";

export async function config(options: BatteriesOptions, root: Command, description: string): Promise<RootCommand> {
  const search = typeof options.discover === "object" ? options.discover : {};
  const inspecting = configCommand({
    description,
    extends: search.extends ?? options.extends,
    profiles: options.profiles,
    section: search.section,
  });
  if (!options.writeConfig) return inspecting;
  return inspecting.withCommands((await import("@bunting/config-chain/write")).writeCommands(root));
}
