import type { HelpRenderer, TextHelpOptions } from "@bunting/help";

/** Help that draws every command and flag below this one as a tree. It loads lazy commands. */
export function treeHelp(options: TextHelpOptions = {}): HelpRenderer {
  const render: HelpRenderer = async (data, target) => (await import("./tree.js")).tree(data, target, options);
  return Object.assign(render, { deep: true });
}
