import { type HelpData, printableLine } from "@bunting/help";
import { link, textLine } from "@bunting/help/escape";
import { conventions } from "./conventions.js";
import { frontMatter, shortened } from "./front-matter.js";
import { skillName, slug } from "./name.js";
import type { SkillHelpOptions } from "./options.js";
import { commandLines, heading, nameOf, sections } from "./sections.js";

// The specification advises under 500 lines and 5,000 tokens. A token of such text is a little over three bytes.
const MOST_LINES = 499;
const MOST_BYTES = 15_000;
const LONGEST_SUMMARY = 500;
const FOLDER = "references/";

/** Where the details are that `SKILL.md` has no room for. */
interface References {
  /** The file of each subcommand, in order. */
  readonly branches: readonly string[];
  /** The file of the top command itself. */
  readonly top: string;
}

const page = (parts: readonly string[]) => `${parts.join("\n\n")}\n`;
const fits = (text: string) =>
  text.split("\n").length <= MOST_LINES && new TextEncoder().encode(text).length <= MOST_BYTES;
const commandList = (lines: readonly string[]) => (lines.length > 0 ? ["## Commands", lines.join("\n")] : []);

/** The fullest `SKILL.md` that is short enough, and what it leaves out. */
function mainPage(data: HelpData, options: SkillHelpOptions, references?: References) {
  const start = [frontMatter(data, options), heading(1, data.fullName)];
  const rules = conventions(data);
  const { own, below } = sections(data);
  const whole = page([...start, ...own, ...rules, ...commandList(commandLines(data, true)), ...below]);
  if (fits(whole)) return { text: whole, lacks: "nothing" } as const;

  const advice = references
    ? "Before you run a command, read the file that its branch links to."
    : "Before you run a command, read its help.";
  for (const isDeep of [true, false]) {
    const list = commandList(commandLines(data, isDeep, references?.branches));
    const text = page([...start, ...own, ...rules, ...list, advice]);
    if (fits(text)) return { text, lacks: "branches" } as const;
  }

  const summary = textLine(shortened(printableLine(data.description ?? ""), LONGEST_SUMMARY));
  const source = references ? link("the reference", references.top) : `the help of ${nameOf(data)}`;
  const brief = [
    ...start,
    ...(summary ? [summary] : []),
    `Read ${source} for its usage, flags and commands.`,
    ...rules,
  ];
  const list = commandList(commandLines(data, false, references?.branches));
  const listed = page([...brief, ...list, ...(list.length > 0 ? [advice] : [])]);
  return { text: fits(listed) ? listed : page(brief), lacks: "everything" } as const;
}

/** A distinct file for each branch. Of those that would share a name, the later are numbered. */
function referencesOf(data: HelpData, name: string): References {
  const taken = new Set<string>();
  const fileOf = (words: string) => {
    const stem = `${FOLDER}${name}-${slug(words) || "command"}`;
    let file = `${stem}.md`;
    for (let number = 2; taken.has(file); number++) file = `${stem}-${number}.md`;
    taken.add(file);
    return file;
  };
  return { branches: data.commands.map((command) => fileOf(command.name)), top: fileOf("reference") };
}

function branchPage(data: HelpData): string {
  const { own, below } = sections(data);
  return page([heading(1, data.fullName), ...own, ...commandList(commandLines(data, true)), ...below]);
}

/** A `SKILL.md` with no file beside it. For what it has no room for, it points to the program's help. */
export function loneSkill(data: HelpData, options: SkillHelpOptions): string {
  return mainPage(data, options).text;
}

/** The files of the skill's folder, by their paths in it. */
export function skillFiles(data: HelpData, options: SkillHelpOptions): Record<string, string> {
  const references = referencesOf(data, skillName(data, options));
  const { text, lacks } = mainPage(data, options, references);
  const files: Record<string, string> = { "SKILL.md": text };
  if (lacks === "nothing") return files;
  for (const [index, file] of references.branches.entries()) {
    const help = data.commands[index]?.help;
    if (help) files[file] = branchPage(help);
  }
  if (lacks === "everything") {
    const siblings = references.branches.map((file) => file.slice(FOLDER.length));
    const list = commandList(commandLines(data, false, siblings));
    files[references.top] = page([heading(1, data.fullName), ...sections(data).own, ...list]);
  }
  return files;
}
