import type { TextHelpOptions } from "@bunting/help";

/** The options of `templateHelp`. `color` and `width` reach the template through `style` and `wrap`. */
export interface TemplateHelpOptions extends TextHelpOptions {
  /** Further functions for the template to call by name. One may replace a built-in helper. */
  readonly helpers?: Readonly<Record<string, (...values: never[]) => unknown>> | undefined;
  /** Gives each of `it.commands` its own `help`, loading the lazy ones. */
  readonly deep?: boolean | undefined;
  /** What the names of its files end in, with no dot. `txt` unless set. */
  readonly extension?: string | undefined;
}
