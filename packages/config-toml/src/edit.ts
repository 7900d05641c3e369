import type { ConfigChange, EditValue, Refuse, Splice } from "@bunting/config";
import { Draft, editInline, membersOf, type OutlineItem } from "@bunting/config/edit";
import { parse, TomlError } from "smol-toml";
import { addKey, addLine, isListOfTables, isTable, pairText, sectionsText, startsWith, type TomlFile } from "./add.js";
import { outlineOf, type Section } from "./outline.js";
import { syntaxOf } from "./syntax.js";

/** The reader hands a repeated key on to be reported and stops there, so the rest could not be checked. */
function refuseInvalid(text: string, refuse: Refuse): void {
  try {
    parse(text, { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const offset = text.split("\n", error.line - 1).reduce((sum, line) => sum + line.length + 1, error.column - 1);
    refuse("a key is written a second time here; remove one of the two", offset);
  }
}

function removeSection({ draft }: TomlFile, section: Section): void {
  for (const statement of [section, ...section.pairs]) draft.removeLines(statement);
  // One blank line is enough between its neighbours.
  const whole = { start: draft.lineStart(section.start), end: draft.lineEnd((section.pairs.at(-1) ?? section).end) };
  const isSetOff = draft.text.startsWith("\n\n", whole.start - 2) && (draft.text[whole.end + 1] ?? "\n") === "\n";
  if (isSetOff && draft.commentsIn(whole).length === 0) draft.replace({ start: whole.start - 1, end: whole.start }, "");
}

/** Makes a section hold this table, key by key, so that the keys that stay keep their lines. */
function refill(file: TomlFile, section: Section, table: EditValue): void {
  const { draft, syntax } = file;
  const wanted = new Map(membersOf(table).map(({ key = "", value }) => [key, value]));
  let last: OutlineItem | undefined;
  for (const pair of section.pairs) {
    const [key = "", deeper] = pair.keys;
    const value = deeper === undefined ? wanted.get(key) : undefined;
    if (value === undefined) {
      draft.removeLines(pair);
      continue;
    }
    editInline(draft, syntax, pair, { path: [], value }, pair.start);
    wanted.delete(key);
    last = pair;
  }
  for (const [key, value] of wanted) addLine(file, section, last, pairText(syntax, [key], value));
}

/** Writes a table over its own section, or a list of tables over its sections, if that is how the key is written. */
function refillSections(file: TomlFile, owned: readonly Section[], path: readonly string[], value: EditValue): boolean {
  const own = owned.filter(({ keys }) => keys.length === path.length);
  if (!own[0] || !(own[0].isArray ? isListOfTables(value) : isTable(value))) return false;
  const tables: readonly EditValue[] = Array.isArray(value) ? value : [value];
  const kept = new Map(own.slice(0, tables.length).map((section, index) => [section, tables[index] as EditValue]));
  for (const section of owned) {
    const table = kept.get(section);
    if (table === undefined) removeSection(file, section);
    else refill(file, section, table);
  }
  if (tables.length > own.length) {
    const last = own.at(-1) as Section;
    const end = file.draft.lineEnd((last.pairs.at(-1) ?? last).end);
    const text = sectionsText(file, path, tables.slice(own.length));
    if (end === file.draft.text.length) file.draft.insert(end, `\n\n${text}`);
    else file.draft.insert(end + 1, `\n${text}\n`);
  }
  return true;
}

/** Changes a key that is not inside one pair's value: a new one, a whole pair, or a table of headers or dotted keys. */
function editStatements(file: TomlFile, { path, value }: ConfigChange): void {
  const { draft, syntax, sections } = file;
  const owned = sections.filter(({ keys }) => startsWith(keys, path));
  if (value !== undefined && refillSections(file, owned, path, value)) return;
  for (const section of owned) removeSection(file, section);

  const isBelow = (head: readonly string[], section: Section, pair: OutlineItem) =>
    startsWith([...section.keys, ...pair.keys], head);
  const others = sections.filter(({ keys }) => !startsWith(keys, path));
  const home = others.find((section) => section.pairs.some((pair) => isBelow(path, section, pair)));
  const pairs = home?.pairs.filter((pair) => isBelow(path, home, pair)) ?? [];
  const left = others.map((section) => ({
    ...section,
    pairs: section.pairs.filter((pair) => !isBelow(path, section, pair)),
  }));

  // A table that was there only by this key stays, as an empty one.
  const parent = path.slice(0, -1);
  const keepsParent = left.some(
    (each) => startsWith(each.keys, parent) || each.pairs.some((pair) => isBelow(parent, each, pair)),
  );
  const isEmptied = !keepsParent && owned.length + pairs.length > 0;
  const [key, written] = value === undefined ? [parent, isEmptied ? { entries: [] } : undefined] : [path, value];
  if (written !== undefined) {
    const first = pairs.shift();
    if (home && first) {
      draft.rescue(first, first.start);
      draft.replace(first, pairText(syntax, key.slice(home.keys.length), written));
    } else {
      addKey({ ...file, sections: left }, key, written);
    }
  }
  for (const pair of pairs) draft.removeLines(pair);
}

function editFile(file: TomlFile, change: ConfigChange): void {
  const { path, value } = change;
  for (const section of file.sections) {
    if (section.keys.length >= path.length || !startsWith(path, section.keys)) continue;
    if (section.isArray) {
      if (value !== undefined) file.draft.refuse("a key on the way to it holds a list of tables", section.start);
      return;
    }
    const rest = path.slice(section.keys.length);
    const pair = section.pairs.find(({ keys }) => startsWith(rest, keys));
    if (pair && (value !== undefined || pair.keys.length < rest.length)) {
      editInline(file.draft, file.syntax, pair, { path: rest.slice(pair.keys.length), value }, pair.start);
      return;
    }
  }
  editStatements(file, change);
}

export function editToml(text: string, change: ConfigChange, refuse: Refuse): Splice[] {
  refuseInvalid(text, refuse);
  const { sections, comments } = outlineOf(text);
  const draft = new Draft(text, comments, refuse);
  editFile({ draft, syntax: syntaxOf(draft, sections), sections }, change);
  return draft.splices();
}
