import type { HelpRenderer } from "@bunting/help";
import type { TemplateHelpOptions } from "./options.js";

export type { TemplateHelpOptions } from "./options.js";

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
