import { byCategory } from "./categories.js";
import type { HelpCommand, HelpData, HelpExample, HelpFlag, HelpParameter, HelpSection } from "./model.js";
import {
  argumentLabel,
  commandSummary,
  conditionSummary,
  constraintSummary,
  flagLabel,
  parameterSummary,
  settingLabel,
} from "./phrases.js";
import { printable, printableLine } from "./printable.js";
import type { TextStyle } from "./style.js";

/** One line of a table, with the command or the flag or argument that it stands for. */
export interface HelpRow {
  readonly label: string;
  readonly summary: string;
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
    const shown = rows.map((row) => ({ ...row, label: printableLine(row.label), summary: trimmed(row.summary) }));
    return rows.length > 0
      ? [{ kind: "table", topic, header: heading(header), category: heading(category), rows: shown }]
      : [];
  }

  return { trimmed, words, table };
}

const flagRow = (flag: HelpFlag) => ({ label: flagLabel(flag), summary: parameterSummary(flag), parameter: flag });
const argumentRow = (parameter: HelpParameter) => ({
  label: argumentLabel(parameter),
  summary: parameterSummary(parameter),
  parameter,
});
const ARG_FILE_ROW = { label: "@file", summary: "Read words from a file" };
const commandRow = (command: HelpCommand) => ({
  label: [command.name, ...command.aliases].join(", "),
  summary: commandSummary(command),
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
  const commands = byCategory(data.commands).flatMap(([category, members]) =>
    table("commands", category ?? "Commands", order(members).map(commandRow), category),
  );
  if (data.text !== undefined) return [...description, ...words("code", "text", data.text), ...commands];

  const { deprecated, confirm, conditions = [] } = data;
  const rules = [...data.constraints.map(constraintSummary), ...conditions.map(conditionSummary)];
  const examples = data.examples.map(({ command, description }) => ({
    command: trimmed(command),
    ...(description?.trim() && { description: trimmed(description) }),
  }));
  return [
    ...description,
    ...words("prose", "longDescription", data.longDescription),
    ...words("prose", "deprecated", deprecated === true ? "Deprecated." : deprecated && `Deprecated: ${deprecated}`),
    ...words(
      "prose",
      "confirm",
      confirm && `${confirm === true ? "May ask" : "Asks"} for confirmation, unless --yes is given.`,
    ),
    ...sections(data.sections.before),
    ...words("code", "usage", data.usage, "Usage"),
    ...words("prose", "effect", data.effect, "Effect"),
    ...words("prose", "aliases", data.aliases.join(", "), "Aliases"),
    ...commands,
    ...table("arguments", "Arguments", [...data.arguments.map(argumentRow), ...(data.argFiles ? [ARG_FILE_ROW] : [])]),
    ...byCategory(data.flags).flatMap(([category, flags]) =>
      table("flags", category ?? "Flags", order(flags).map(flagRow), category),
    ),
    ...byCategory(data.globalFlags).flatMap(([category, flags]) =>
      table("globalFlags", `Global Flags${category ? ` (${category})` : ""}`, order(flags).map(flagRow), category),
    ),
    ...byCategory(data.settings).flatMap(([category, settings]) =>
      table(
        "settings",
        `Settings${category ? ` (${category})` : ""}`,
        order(settings).map((setting) => ({
          ...flagRow({ ...setting, env: [] }),
          label: settingLabel(setting),
        })),
        category,
      ),
    ),
    ...words("list", "constraints", rules.join("\n"), "Constraints"),
    ...(examples.length > 0 ? [{ kind: "examples", topic: "examples", header: "Examples", examples } as const] : []),
    ...sections(data.sections.after),
    ...words("prose", "version", data.version, "Version"),
    ...words("list", "authors", data.authors.join("\n"), data.authors.length > 1 ? "Authors" : "Author"),
    ...words("prose", "copyright", data.copyright, "Copyright"),
  ];
}
