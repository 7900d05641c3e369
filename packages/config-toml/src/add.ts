import type { EditValue } from "@bunting/config";
import { type Draft, membersOf, type OutlineItem, type Syntax, valueText } from "@bunting/config/edit";
import type { Section } from "./outline.js";
import { keyText } from "./syntax.js";

/** A file that is being changed. */
export interface TomlFile {
  readonly draft: Draft;
  readonly syntax: Syntax;
  readonly sections: readonly Section[];
}

export function startsWith(keys: readonly string[], head: readonly string[]): boolean {
  return head.every((key, index) => keys[index] === key);
}

export function isTable(value: EditValue): boolean {
  return typeof value === "object" && !Array.isArray(value) && "entries" in value;
}

export function isListOfTables(value: EditValue): boolean {
  return Array.isArray(value) && value.length > 0 && value.every(isTable);
}

export function pairText(syntax: Syntax, keys: readonly string[], value: EditValue): string {
  return syntax.key(keys, "") + valueText(syntax, value);
}

/** How far the file indents a pair below its header. */
function pairIndent({ draft, sections }: TomlFile): string {
  const model = sections.find(({ keys, pairs }) => keys.length > 0 && pairs.length > 0);
  return model?.pairs[0] ? draft.indentAt(model.pairs[0].start).slice(draft.indentAt(model.start).length) : "";
}

/** A table under a header, or a list of tables under one header each. */
export function sectionsText(file: TomlFile, path: readonly string[], value: EditValue): string {
  const indent = pairIndent(file);
  const section = (header: string, table: EditValue) =>
    [header, ...membersOf(table).map(({ key = "", value }) => indent + pairText(file.syntax, [key], value))].join("\n");
  if (!Array.isArray(value)) return section(`[${keyText(path)}]`, value);
  return value.map((table) => section(`[[${keyText(path)}]]`, table)).join("\n\n");
}

function appendSections(file: TomlFile, path: readonly string[], value: EditValue): void {
  const { draft } = file;
  const gap = draft.text.trim() && !draft.text.endsWith("\n\n") ? "\n" : "";
  draft.append(gap + sectionsText(file, path, value));
}

/** Adds a line to a section, after one of its pairs or else as its first. */
export function addLine(file: TomlFile, section: Section, after: OutlineItem | undefined, line: string): void {
  const { draft, sections } = file;
  if (after || section.keys.length > 0) {
    const { start, end } = after ?? section;
    draft.insert(draft.lineEnd(end), `\n${draft.indentAt(start)}${after ? "" : pairIndent(file)}${line}`);
  } else if (sections[1]) {
    // The comments straight above the first header are about it.
    let start = draft.lineStart(sections[1].start);
    while (start > 0 && draft.text[draft.spaceAfter(draft.lineStart(start - 1))] === "#")
      start = draft.lineStart(start - 1);
    // A schema's address, or any other directive, must stay at the top.
    while (/^#[:!]/.test(draft.text.slice(start, start + 2))) start = draft.lineEnd(start) + 1;
    draft.insert(start, `${line}\n\n`);
  } else {
    draft.append(line);
  }
}

/** Adds a key that the file does not have, where TOML allows it and a reader would look for it. */
export function addKey(file: TomlFile, path: readonly string[], value: EditValue): void {
  const { sections, syntax } = file;
  const parent = path.slice(0, -1);
  const home = sections
    .filter(({ keys }) => startsWith(parent, keys))
    .reduce((best, section) => (section.keys.length > best.keys.length ? section : best));
  const rest = path.slice(home.keys.length);
  const lastBelow = (head: readonly string[]) => home.pairs.findLast(({ keys }) => startsWith(keys, head));
  // A table that dotted keys made cannot get a header, and one that a header made cannot get dotted keys.
  const hasHeader = sections.some(({ keys }) => startsWith(keys, path.slice(0, home.keys.length + 1)));
  const sibling = lastBelow(rest.slice(0, -1)) ?? (hasHeader ? undefined : lastBelow(rest.slice(0, 1)));
  const isDotted = rest.length > 1 && sibling !== undefined;
  if (!isDotted && (isListOfTables(value) || (isTable(value) && membersOf(value).length > 0))) {
    appendSections(file, path, value);
  } else if (isDotted || rest.length === 1) {
    addLine(file, home, sibling, pairText(syntax, rest, value));
  } else {
    appendSections(file, parent, { entries: [{ key: path.at(-1) as string, value }] });
  }
}
