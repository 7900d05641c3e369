import {
  chapters,
  commandSummary,
  type HelpBlock,
  type HelpChapter,
  type HelpCommand,
  type HelpData,
  type HelpFlag,
  printableLine,
  schemaText,
  textStyle,
} from "@bunting/help";
import { fenced, link, prose, span, text, textLine } from "@bunting/help/escape";

const STYLE = textStyle({}, { env: {}, isTTY: false });
/** An agent has no use for the credits or for setting up a shell, and the commands and the result have a wording of their own. */
const LEFT_OUT: readonly HelpBlock["topic"][] = [
  "commands",
  "result",
  "instructions",
  "version",
  "authors",
  "copyright",
];

const oneLine = (body: string) => text(printableLine(body));

/** An item of a list cannot become a table, so the bars between choices need no backslash. */
function item(label: string, summary: string): string {
  return summary.trim() ? `- ${label}: ${oneLine(summary).replaceAll("\\|", "|")}` : `- ${label}`;
}

export const nameOf = (data: HelpData): string => span(printableLine(data.fullName).trim());
export const heading = (level: number, title: string): string => `${"#".repeat(level)} ${oneLine(title)}`;

/** A command and all below it. */
export function everyCommand(data: HelpData): HelpData[] {
  return [data, ...data.commands.flatMap(({ help }) => (help ? everyCommand(help) : []))];
}

/** An agent learns more from a value's type than from a name that repeats the flag's. */
const withType = ({ valueName: _, ...flag }: HelpFlag): HelpFlag => flag;

/** The help flag and argument files are mentioned once, in the conventions. Below the top, the version flag is left out. */
function withoutBuiltIns({ argFiles: _, ...data }: HelpData, isTop = true): HelpData {
  return {
    ...data,
    flags: data.flags.filter(({ builtIn }) => !builtIn || (isTop && builtIn === "version")).map(withType),
    globalFlags: data.globalFlags.map(withType),
    commands: data.commands.map((each) => (each.help ? { ...each, help: withoutBuiltIns(each.help, false) } : each)),
  };
}

function blockParts(block: HelpBlock): string[] {
  const header = block.header ? [`${textLine(block.header)}:`] : [];
  switch (block.kind) {
    case "table":
      return [...header, block.rows.map(({ label, summary }) => item(span(label), summary)).join("\n")];
    case "examples": {
      const lines = block.examples.flatMap(({ command, description }) => [
        ...(description ? [`# ${printableLine(description)}`] : []),
        command,
      ]);
      return [...header, fenced(lines.join("\n"), "sh")];
    }
    case "code":
      if (block.topic === "usage" && !block.text.includes("\n")) return [`Usage: ${span(block.text)}`];
      return [...header, fenced(block.text, "text")];
    case "list":
      return [...header, block.text.replace(/^.*$/gm, (line) => `- ${textLine(line)}`)];
    case "prose":
      if (block.topic === "globalFlags") return [`It also takes ${block.text.split(", ").map(span).join(", ")}.`];
      if (header.length > 0 && !block.text.includes("\n")) return [`${header[0]} ${text(block.text)}`];
      return [...header, prose(block.text)];
  }
}

/** Only Bunting's own `--json` gives the result, so only a command that has it is said to have one. */
function resultParts({ result }: HelpData): string[] {
  if (!result?.json) return [];
  const lead = `Result under \`--json\`: ${result.stream ? "a line of JSON for each item" : "one JSON document"}`;
  return result.schema ? [`${lead}, of this type:`, fenced(schemaText(result.schema), "text")] : [`${lead}.`];
}

function chapterParts({ data, blocks }: HelpChapter): string[] {
  return [...blocks.filter(({ topic }) => !LEFT_OUT.includes(topic)).flatMap(blockParts), ...resultParts(data)];
}

/** The paragraphs about a command itself, and a section for each command below it. */
export function sections(top: HelpData): { own: string[]; below: string[] } {
  const [first, ...rest] = chapters(withoutBuiltIns(top), STYLE) as [HelpChapter, ...HelpChapter[]];
  return {
    own: chapterParts(first),
    below: rest.flatMap((chapter) => [heading(2, chapter.data.fullName), ...chapterParts(chapter)]),
  };
}

function summaryOf(command: HelpCommand): string {
  const summary = commandSummary({ ...command, isDefault: false });
  if (!command.isDefault) return summary;
  return `${summary.replace(/[^.!?]$/, "$&.")} It runs when no command is named.`;
}

/** A line for each subcommand, which links to its file if it has one. With `isDeep`, also for all below them. */
export function commandLines(data: HelpData, isDeep: boolean, files: readonly string[] = []): string[] {
  return data.commands.flatMap((command, index) => {
    const name = span(printableLine(`${data.fullName} ${command.name}`).trim());
    const below = isDeep && command.help ? commandLines(command.help, true) : [];
    return [item(link(name, files[index]), summaryOf(command)), ...below];
  });
}
