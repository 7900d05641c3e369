import { configCommand } from "@bunting/config-inspect";
import type { RootCommand } from "@bunting/core";
import type { BatteriesOptions } from "./options.js";

export function config(options: BatteriesOptions): RootCommand {
  const search = typeof options.discover === "object" ? options.discover : {};
  return configCommand({
    extends: search.extends ?? options.extends,
    profiles: options.profiles,
    section: search.section,
  });
}
