import type { HelpRenderer, TextHelpOptions } from "@bunting/help";

/** The options of `templateHelp`. `color` and `width` reach the template through `style` and `wrap`. */
export interface TemplateHelpOptions extends TextHelpOptions {
  /** Further functions for the template to call by name. One may replace a built-in helper. */
  readonly helpers?: Readonly<Record<string, (...values: never[]) => unknown>> | undefined;
  /** Gives each of `it.commands` its own `help`, loading the lazy ones. */
  readonly deep?: boolean | undefined;
  /** What the names of its files end in, with no dot. `txt` unless set. */
  readonly extension?: string | undefined;
}

/**
 * Help from an [Eta](https://eta.js.org) template, which sees `HelpData` as `it`. Nothing is HTML-escaped.
 * A template is code that runs with the program's rights: never take one from a source that you do not trust.
 *
 * @example
 * templateHelp("<%= upper(it.name) %>: <%= fallback(it.description, 'no description') %>");
 */
export function templateHelp(source: string, options: TemplateHelpOptions = {}): HelpRenderer {
  const render: HelpRenderer = async (data, target) =>
    (await import("./template.js")).template(source, data, target, options);
  return Object.assign(render, { deep: options.deep, extension: options.extension });
}
