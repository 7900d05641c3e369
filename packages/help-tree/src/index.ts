import type { HelpRenderer, TextHelpOptions } from "@bunting/help";

/** Help that draws every command below this one as a tree, and then lists the flags of each. It loads lazy commands. */
export function treeHelp(options: TextHelpOptions = {}): HelpRenderer {
  const render: HelpRenderer = async (data, target) => (await import("./tree.js")).tree(data, target, options);
  return Object.assign(render, { deep: true });
}
