/** The options of `markdownHelp`. */
export interface MarkdownHelpOptions {
  /** Lists commands, flags and categories by name, not in the order of their declaration. */
  readonly sorted?: boolean | undefined;
}
