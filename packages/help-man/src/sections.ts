import {
  flagName,
  type HelpBlock,
  type HelpChapter,
  type HelpData,
  type HelpRow,
  printable,
  printableLine,
} from "@bunting/help";
import { fileRows } from "./files.js";

/** The sections of a page by title. Within one, a block's `header` is a subheading. */
export type Sections = Map<string, HelpBlock[]>;

const TITLES: Partial<Record<HelpBlock["topic"], string>> = {
  longDescription: "DESCRIPTION",
  deprecated: "DESCRIPTION",
  confirm: "DESCRIPTION",
  text: "DESCRIPTION",
  usage: "SYNOPSIS",
  commands: "COMMANDS",
  arguments: "ARGUMENTS",
  flags: "OPTIONS",
  globalFlags: "GLOBAL OPTIONS",
  settings: "SETTINGS",
  authors: "AUTHORS",
};

const EXIT_STATUS: readonly HelpRow[] = [
  { label: "0", summary: "Success." },
  { label: "1", summary: "The command failed." },
  { label: "2", summary: "The command line, the environment or the configuration is wrong." },
];

const FIRST = ["NAME", "SYNOPSIS", "DESCRIPTION"];
const LAST = ["ENVIRONMENT", "FILES", "EXIT STATUS", "EXAMPLES", "VERSION", "AUTHORS", "COPYRIGHT", "SEE ALSO"];

function environment(commands: readonly HelpData[]): HelpRow[] {
  const rows = new Map<string, HelpRow>();
  const add = (env: readonly string[], description: string | undefined, sets?: string) => {
    const label = printableLine(env.join(", "));
    const summary = printable([description?.trim(), sets && `(sets ${sets})`].filter(Boolean).join(" "));
    if (label)
      rows.set(`${label}\n${summary}`, { label, summary, facts: sets ? [printable(`sets ${sets}`)] : undefined });
  };
  for (const data of commands) {
    for (const { fallback, description, placeholder, name } of [
      ...data.arguments,
      ...(data.defaultCommand?.arguments ?? []),
    ])
      add(fallback?.env ?? [], description, `<${placeholder ?? name}>`);
    for (const flag of [...data.flags, ...(data.defaultCommand?.flags ?? []), ...data.globalFlags])
      add(flag.env, flag.description, flagName(flag));
    for (const { env, description } of data.settings) add(env, description);
  }
  return [...rows.values()];
}

/** The page for the first chapter, on which each further chapter is a section. */
export function manSections(chapters: readonly HelpChapter[], name: string, seeAlso: readonly string[]): Sections {
  const [{ data, blocks }, ...below] = chapters as [HelpChapter, ...HelpChapter[]];
  const sections: Sections = new Map();
  const add = (title: string, block: HelpBlock) => sections.set(title, [...(sections.get(title) ?? []), block]);
  const addText = (title: string, kind: "prose" | "list", text: string | undefined) => {
    if (text?.trim()) add(title, { kind, topic: "sections", text: printable(text).trim() });
  };

  addText("NAME", "prose", printableLine([name, data.description?.trim()].filter(Boolean).join(" - ")));
  // NAME is one line, so it loses the layout of a longer description.
  if (data.description?.trim().includes("\n")) addText("DESCRIPTION", "prose", data.description);
  // A table with no subheading would read as part of the one above it, such as the default command's.
  const ownFirst = (title: string, block: HelpBlock) => {
    const others = sections.get(title) ?? [];
    const place = block.kind === "table" && !block.header ? others.findIndex(({ header }) => header) : -1;
    sections.set(title, others.toSpliced(place < 0 ? others.length : place, 0, block));
  };
  for (const block of blocks) {
    const title = TITLES[block.topic] ?? block.header?.toUpperCase() ?? "DESCRIPTION";
    if (block.topic !== "description") ownFirst(title || "DESCRIPTION", { ...block, header: block.category });
  }

  const variables = environment(chapters.map((chapter) => chapter.data));
  if (variables.length > 0) add("ENVIRONMENT", { kind: "table", topic: "sections", rows: variables });
  if (data.configFiles) add("FILES", { kind: "table", topic: "configFiles", rows: fileRows(data.configFiles) });
  // An author who has written this section knows the program's own codes.
  if (!sections.has("EXIT STATUS")) add("EXIT STATUS", { kind: "table", topic: "sections", rows: EXIT_STATUS });
  // A man page is read alone, so a subcommand's carries the program's credits.
  if (!sections.has("AUTHORS")) addText("AUTHORS", "list", data.program.authors.join("\n"));
  if (!sections.has("COPYRIGHT")) addText("COPYRIGHT", "prose", data.program.copyright);
  addText("SEE ALSO", "prose", seeAlso.join(", "));

  // Their titles keep their letter case, which tells one command from another.
  for (const chapter of below) {
    for (const block of chapter.blocks) add(printableLine(chapter.data.fullName), block);
  }
  const rank = (title: string) =>
    FIRST.includes(title) ? FIRST.indexOf(title) - FIRST.length : LAST.indexOf(title) + 1;
  return new Map([...sections].sort(([a], [b]) => rank(a) - rank(b)));
}
