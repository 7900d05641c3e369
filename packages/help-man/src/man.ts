import { chapters, fullOutline, type HelpData, type HelpTarget, printableLine, textStyle } from "@bunting/help";
import { dated } from "./date.js";
import type { ManHelpOptions } from "./options.js";
import { roffBody, roffTitle } from "./roff.js";
import { manSections } from "./sections.js";
import { manText } from "./text.js";

export function man(data: HelpData, target: HelpTarget, options: ManHelpOptions, scope: "command" | "tree"): string {
  const { format = "text", section = 1, manual } = options;
  if (format !== "text" && format !== "roff") {
    throw new Error(`manHelp has no format ${JSON.stringify(format)}: expected "text" or "roff"`);
  }
  // Roff has no use for a terminal's colours.
  const style = textStyle(format === "roff" ? { ...options, color: false } : options, target);
  // A roff page goes by its file's name, as `man` finds it. Text has no such pages, so it names the commands.
  const nameOf = (path: readonly string[]) => {
    const words = [data.program.name, ...path];
    if (format === "text") return printableLine(words.join(" "));
    return target.link?.(path)?.replace(/\.[^.]*$/, "") ?? printableLine(words.join("-"));
  };
  const related = [
    ...(data.path.length > 0 ? [data.path.slice(0, -1)] : []),
    ...(scope === "tree" ? [] : style.order(data.commands).map(({ name }) => [...data.path, name])),
  ];
  const name = nameOf(data.path);
  const sections = manSections(
    scope === "tree" ? chapters(data, style) : [{ data, blocks: fullOutline(data, style) }],
    name,
    related.map((path) => (format === "roff" ? `${nameOf(path)}(${section})` : nameOf(path))),
  );
  if (format === "text") return manText(sections, style);

  const source = [data.program.name, data.program.version].filter(Boolean).join(" ");
  const body = roffBody(sections);
  const page = (date: string) => roffTitle([name.toUpperCase(), `${section}`, date, source, manual]) + body;
  return dated(page, options.date, target);
}
