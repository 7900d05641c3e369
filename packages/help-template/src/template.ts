import { type HelpData, type HelpTarget, textStyle } from "@bunting/help";
import { Eta } from "eta/core";
import { builtInHelpers, textOf } from "./helpers.js";
import type { TemplateHelpOptions } from "./options.js";
import { templateData } from "./template-data.js";
import { compileError, templateError } from "./template-error.js";

// Eta drops the line break after every tag, which joins `<%= a %>` to the next line. Only a line of logic should vanish.
const LOGIC_LINE = /^[ \t]*(<%(?![-_]?\s*[=~])(?:(?!%>)[\s\S])*)(?<![-_])%>[ \t]*$/gm;

function checkHelperName(name: string): void {
  const isName = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
  try {
    if (isName) return void new Eta({ functionHeader: `let ${name};` }).compile("");
  } catch {
    // It is a keyword, or one of Eta's own names.
  }
  throw new Error(`A template helper cannot be named ${JSON.stringify(name)}: expected a free JavaScript identifier`);
}

export function template(source: string, data: HelpData, target: HelpTarget, options: TemplateHelpOptions): string {
  if (typeof source !== "string") throw new Error("templateHelp expects the text of a template");
  Object.keys(options.helpers ?? {}).forEach(checkHelperName);
  const style = textStyle(options, target);
  const helpers = { ...builtInHelpers(style, target), ...options.helpers };
  const eta = new Eta({
    autoEscape: false,
    autoTrim: false,
    autoFilter: true,
    filterFunction: textOf,
    debug: true,
    functionHeader: `const { ${Object.keys(helpers).join(", ")} } = this.helpers;`,
  });
  Object.assign(eta, {
    helpers,
    RuntimeErr(error: unknown, _text: string, line: number) {
      throw templateError(source, error instanceof Error ? error.message : textOf(error), line);
    },
  });

  const trimmed = source.replace(LOGIC_LINE, "$1-%>");
  let compiled: ReturnType<typeof eta.compile>;
  try {
    compiled = eta.compile(trimmed);
  } catch (error) {
    throw compileError(source, error as Error, () => eta.compileToString(trimmed));
  }
  return eta.render(compiled, templateData(data, style));
}
