import { byCategory } from "./categories.js";
import { columns } from "./columns.js";
import type { HelpData, HelpFlag, HelpRenderer, TextHelpOptions } from "./model.js";
import {
  argumentLabel,
  commandSummary,
  constraintSummary,
  flagLabel,
  parameterSummary,
  settingLabel,
} from "./phrases.js";
import { printable } from "./printable.js";
import { type TextStyle, textStyle } from "./style.js";
import { wrap } from "./wrap.js";

function blocks(data: HelpData, style: TextStyle): string[][] {
  const { width } = style;
  const prose = (text: string | undefined, indent = "") =>
    text ? wrap(printable(text).trimEnd(), width - indent.length).map((line) => line && indent + line) : [];
  const section = (header: string, lines: string[]) =>
    lines.length > 0 ? [style.heading(printable(header.endsWith(":") ? header : `${header}:`)), ...lines] : [];
  const text = (header: string, body: string | undefined) => section(header, prose(body, "  "));
  const table = (header: string, rows: [string, string][]) =>
    section(
      header,
      columns(
        rows.map(([label, summary]) => [printable(label), printable(summary)]),
        { width, paint: style.literal },
      ),
    );
  const flagTable = (header: string, flags: readonly HelpFlag[]) => {
    const labels = style.order(flags).map((flag) => [flagLabel(flag), flag] as const);
    const pad = labels.some(([label]) => !label.startsWith("--")) ? "    " : "";
    return table(
      header,
      labels.map(([label, flag]) => [label.startsWith("--") ? pad + label : label, parameterSummary(flag)]),
    );
  };
  // An example is not wrapped, so that it can be copied and run.
  const examples = data.examples.flatMap(({ command, description }, index) => [
    ...(description && index > 0 ? [""] : []),
    ...prose(description, "  # ").map(style.dim),
    ...printable(command)
      .split("\n")
      .map((line) => `  ${line}`),
  ]);

  return [
    prose(data.description),
    prose(data.longDescription),
    prose(data.deprecated === true ? "Deprecated." : data.deprecated && `Deprecated: ${data.deprecated}`),
    ...data.sections.before.map(({ header, body }) => text(header, body)),
    text("Usage", data.usage),
    text("Aliases", data.aliases.join(", ")),
    ...byCategory(data.commands).map(([category, commands]) =>
      table(
        category ?? "Commands",
        style
          .order(commands)
          .map((command) => [[command.name, ...command.aliases].join(", "), commandSummary(command)]),
      ),
    ),
    table(
      "Arguments",
      data.arguments.map((argument) => [argumentLabel(argument), parameterSummary(argument)]),
    ),
    ...byCategory(data.flags).map(([category, flags]) => flagTable(category ?? "Flags", flags)),
    ...byCategory(data.globalFlags).map(([category, flags]) =>
      flagTable(category ? `Global Flags (${category})` : "Global Flags", flags),
    ),
    table(
      "Settings",
      style.order(data.settings).map((setting) => [settingLabel(setting), parameterSummary({ ...setting, env: [] })]),
    ),
    text("Constraints", data.constraints.map(constraintSummary).join("\n")),
    section("Examples", examples),
    ...data.sections.after.map(({ header, body }) => text(header, body)),
    text("Version", data.version),
    text(data.authors.length > 1 ? "Authors" : "Author", data.authors.join("\n")),
    text("Copyright", data.copyright),
  ];
}

/** The renderer that Bunting uses unless told otherwise: headed sections with lined-up columns. */
export function defaultHelp(options: TextHelpOptions = {}): HelpRenderer {
  return (data, target) =>
    blocks(data, textStyle(options, target))
      .filter((lines) => lines.length > 0)
      .map((lines) => `${lines.join("\n")}\n`)
      .join("\n");
}
