import { byCategory } from "./categories.js";
import type { HelpCommand, HelpData, HelpExample, HelpFlag, HelpParameter, HelpSection } from "./model.js";
import {
  argumentLabel,
  commandFacts,
  conditionSummary,
  constraintSummary,
  flagLabel,
  parameterFacts,
  settingLabel,
  withFacts,
} from "./phrases.js";
import { printable, printableLine } from "./printable.js";
import type { TextStyle } from "./style.js";

/** One line of a table, with the command or the flag or argument that it stands for. */
export interface HelpRow {
  readonly label: string;
  readonly summary: string;
  /** The facts that `summary` ends with, in brackets. */
  readonly facts?: readonly string[] | undefined;
  readonly command?: HelpCommand;
  readonly parameter?: HelpParameter | HelpFlag;
}

/** One part of a page. `prose` has paragraphs, a `list` has an item on each line, and `code` keeps its spacing. */
export type HelpBlock = {
  /** The member of `HelpData` that it comes from. */
  readonly topic: keyof HelpData;
  /** Its heading, with no colon. The descriptions have none. */
  readonly header?: string | undefined;
  readonly category?: string | undefined;
} & (
  | { readonly kind: "prose" | "list" | "code"; readonly text: string }
  | { readonly kind: "table"; readonly rows: readonly HelpRow[] }
  | { readonly kind: "examples"; readonly examples: readonly HelpExample[] }
);

type Topic = HelpBlock["topic"];

const heading = (header: string | undefined) => header && printableLine(header).trim().replace(/:$/, "");
/** The makers of blocks, which pass an author's text through `safe`. */
function makers(safe: (text: string) => string) {
  const trimmed = (text: string) =>
    safe(text)
      .replace(/^\s*\n/, "")
      .trimEnd();

  function words(kind: "prose" | "list" | "code", topic: Topic, body = "", header?: string): HelpBlock[] {
    const text = trimmed(body);
    return text ? [{ kind, topic, header: heading(header), text }] : [];
  }

  function table(topic: Topic, header: string, rows: readonly HelpRow[], category?: string): HelpBlock[] {
    const shown = rows.map((row) => ({
      ...row,
      label: printableLine(row.label),
      summary: trimmed(row.summary),
      facts: row.facts?.map(safe),
    }));
    return rows.length > 0
      ? [{ kind: "table", topic, header: heading(header), category: heading(category), rows: shown }]
      : [];
  }

  return { trimmed, words, table };
}

const rowWith = (label: string, description: string | undefined, facts: readonly string[]): HelpRow => ({
  label,
  summary: withFacts(description, facts),
  facts,
});
const parameterRow = (label: string, parameter: HelpParameter) => ({
  ...rowWith(label, parameter.description, parameterFacts(parameter)),
  parameter,
});
const flagRow = (flag: HelpFlag) => parameterRow(flagLabel(flag), flag);
const argumentRow = (argument: HelpParameter) => parameterRow(argumentLabel(argument), argument);
const settingRow = (setting: HelpFlag) => {
  // The label holds the variables, and has no place for choices.
  const { valueName: _, ...rest } = { ...setting, env: [] };
  return parameterRow(settingLabel(setting), rest);
};
const ARG_FILE_ROW = { label: "@file", summary: "Read words from a file" };
const commandRow = (command: HelpCommand) => ({
  ...rowWith([command.name, ...command.aliases].join(", "), command.description, commandFacts(command)),
  command,
});

/**
 * All that the default help says about a command, in reading order, with empty parts left out and control characters spelled out.
 * `fullOutline` adds the details that a reference has room for.
 */
export function outline(data: HelpData, { order, prose = printable }: Pick<TextStyle, "order" | "prose">): HelpBlock[] {
  const { trimmed, words, table } = makers(prose);
  const sections = (list: readonly HelpSection[]) =>
    list.flatMap(({ header, body }) => words("prose", "sections", body, header));
  const description = words("prose", "description", data.description);
  const commands = byCategory(data.commands, order).flatMap(([category, members]) =>
    table("commands", category ?? "Commands", members.map(commandRow), category),
  );
  if (data.text !== undefined) return [...description, ...words("code", "text", data.text), ...commands];

  const { deprecated, confirm, conditions = [], defaultCommand: inner } = data;
  const ofInner = ` of "${inner?.name}"`;
  const inherited = (topic: "globalFlags" | "settings", header: string, rowOf: (flag: HelpFlag) => HelpRow) =>
    byCategory(data[topic], order).flatMap(([category, flags]) =>
      table(topic, category ? `${header} (${category})` : header, flags.map(rowOf), category),
    );
  const rules = [...data.constraints.map(constraintSummary), ...conditions.map(conditionSummary)];
  const examples = data.examples.map(({ command, description }) => ({
    command: trimmed(command),
    ...(description?.trim() && { description: trimmed(description) }),
  }));
  return [
    ...sections(data.sections.before),
    ...description,
    ...words("prose", "longDescription", data.longDescription),
    ...words("prose", "deprecated", deprecated === true ? "Deprecated." : deprecated && `Deprecated: ${deprecated}`),
    ...words(
      "prose",
      "confirm",
      confirm && `${confirm === true ? "May ask" : "Asks"} for confirmation, unless --yes is given.`,
    ),
    ...words("code", "usage", inner?.usage ? `${data.usage}\n${inner.usage}` : data.usage, "Usage"),
    ...words("prose", "effect", data.effect, "Effect"),
    ...words("prose", "aliases", data.aliases.join(", "), "Aliases"),
    ...commands,
    ...table("arguments", "Arguments", [...data.arguments.map(argumentRow), ...(data.argFiles ? [ARG_FILE_ROW] : [])]),
    ...(inner
      ? table("arguments", `Arguments${ofInner}`, inner.arguments.map(argumentRow), `Arguments${ofInner}`)
      : []),
    ...byCategory(inner?.flags ?? [], order).flatMap(([category = "Flags", flags]) =>
      table("flags", category + ofInner, flags.map(flagRow), category + ofInner),
    ),
    ...byCategory(data.flags, order).flatMap(([category, flags]) =>
      table("flags", category ?? "Flags", flags.map(flagRow), category),
    ),
    ...inherited("globalFlags", "Global Flags", flagRow),
    ...inherited("settings", "Settings", settingRow),
    ...words("list", "constraints", rules.join("\n"), "Constraints"),
    ...(examples.length > 0 ? [{ kind: "examples", topic: "examples", header: "Examples", examples } as const] : []),
    ...sections(data.sections.after),
    ...words("prose", "version", data.version, "Version"),
    ...words("list", "authors", data.authors.join("\n"), data.authors.length > 1 ? "Authors" : "Author"),
    ...words("prose", "copyright", data.copyright, "Copyright"),
  ];
}
