import { type HelpData, printableLine } from "@bunting/help";
import { skillName } from "./name.js";
import { LONGEST_DESCRIPTION, type SkillHelpOptions } from "./options.js";

/** Every skill's description is always in an agent's context, so subcommands are described only within this length. */
const AMPLE_DESCRIPTION = 600;
/** The names that some version of YAML would not read as text. */
const NOT_TEXT = /^(\d|e-?\d|(true|false|null|yes|no|on|off|y|n)$)/;

const oneLine = (text = "") => printableLine(text).trim();

/** A YAML string on one line. It never holds `---`, at which some readers end the front matter wherever it stands. */
function quoted(text: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text.replace(/\p{Cs}/gu, "\ufffd")).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|(?<=-)-(?=-)/g,
    escaped,
  );
}

export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** What the program does, then when to use it. */
function describe(data: HelpData): string {
  const what = oneLine(data.description || data.longDescription).replace(/[\p{L}\p{N})]$/u, "$&.");
  const when = `Use when a task calls for the command-line program ${oneLine(data.fullName)}.`;
  const whole = (commands: readonly string[]) =>
    [what, when, commands.length > 0 && `Commands: ${commands.join(", ")}.`].filter(Boolean).join(" ");
  const described = whole(
    data.commands.map(({ name, description }) => oneLine(description ? `${name} (${description})` : name)),
  );
  if (described.length <= AMPLE_DESCRIPTION) return described;
  return shortened(whole(data.commands.map(({ name }) => oneLine(name))), LONGEST_DESCRIPTION);
}

export function frontMatter(data: HelpData, options: SkillHelpOptions): string {
  const name = skillName(data, options);
  const version = oneLine(data.program.version);
  return [
    "---",
    `name: ${NOT_TEXT.test(name) ? quoted(name) : name}`,
    `description: ${quoted(options.description?.trim() ?? describe(data))}`,
    ...(version ? ["metadata:", `  version: ${quoted(version)}`] : []),
    "---",
  ].join("\n");
}
