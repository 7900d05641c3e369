import type { HelpData, HelpRenderer } from "@bunting/help";
import type { MarkdownHelpOptions } from "./options.js";

export type { MarkdownHelpOptions } from "./options.js";

/** Help as a page of GitHub-flavoured Markdown. What an author wrote is shown as typed, never read as markup. */
export function markdownHelp(options: MarkdownHelpOptions = {}): HelpRenderer {
  const load = () => import("./markdown.js");
  const render: HelpRenderer = async (data, target) => (await load()).commandPage(data, target, options);
  return Object.assign(render, {
    extension: "md",
    document: async (data: HelpData) => (await load()).treePage(data, options),
  });
}
