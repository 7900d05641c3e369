import type { HelpData, HelpRenderer } from "@bunting/help";

/** The options of `markdownHelp`. */
export interface MarkdownHelpOptions {
  /** Lists commands and flags by name, not in the order of their declaration. */
  readonly sorted?: boolean | undefined;
}

/** Help as a page of GitHub-flavoured Markdown. What an author wrote is shown as typed, never read as markup. */
export function markdownHelp(options: MarkdownHelpOptions = {}): HelpRenderer {
  const load = () => import("./markdown.js");
  const render: HelpRenderer = async (data, target) => (await load()).commandPage(data, target, options);
  return Object.assign(render, {
    extension: "md",
    document: async (data: HelpData) => (await load()).treePage(data, options),
  });
}
