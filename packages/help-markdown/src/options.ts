/** The options of `markdownHelp`. */
export interface MarkdownHelpOptions {
  /** Lists commands and flags by name, not in the order of their declaration. */
  readonly sorted?: boolean | undefined;
}
