import type { HelpData, HelpRenderer, HelpTarget } from "@bunting/help";
import type { ManHelpOptions } from "./options.js";

export type { ManHelpOptions } from "./options.js";

/** Help as a manual page: `NAME`, `SYNOPSIS`, `DESCRIPTION`, `OPTIONS` and so on. */
export function manHelp(options: ManHelpOptions = {}): HelpRenderer {
  const covering = (scope: "command" | "tree") => async (data: HelpData, target: HelpTarget) =>
    (await import("./man.js")).man(data, target, options, scope);
  const extension = options.format === "roff" ? `${options.section ?? 1}` : "txt";
  return Object.assign(covering("command"), { extension, document: covering("tree") });
}
