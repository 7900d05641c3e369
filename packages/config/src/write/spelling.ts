import type { ConfigKey } from "@bunting/core";
import { type DocumentEntry, type DocumentValue, isTable } from "../document.js";
import { buildKeyTree, fold } from "../key-tree.js";
import { lookUp } from "../lookup.js";
import { subDocument } from "../sub-document.js";

// Where in a document a setting is written, or would be. The reader has the last word on each place.

/** The tables that are read as a whole config, outermost first, each as `section` takes its key. */
export type Tables = readonly (string | readonly string[])[];

export interface Spelling {
  readonly path: readonly string[];
  readonly entry: DocumentEntry;
}

const entriesOf = (value: DocumentValue | undefined): readonly DocumentEntry[] =>
  value !== undefined && isTable(value) ? value.entries : [];

export const namesOf = (tables: Tables): string[] =>
  tables.flatMap((key) => (typeof key === "string" ? key.split(".") : key));

/** Whether a run would take this value for the key's, in a document that held nothing else. */
function isRead(path: readonly string[], value: DocumentValue, tables: Tables, key: ConfigKey): boolean {
  const root = path.reduceRight((inner, name): DocumentValue => ({ entries: [{ key: name, value: inner }] }), value);
  let document = isTable(root) ? { name: "", root } : undefined;
  for (const table of tables) document &&= subDocument(document, table);
  return !!document && !!lookUp(buildKeyTree(document).top, key, undefined);
}

/** The entries whose keys, joined from the top, spell a folded name. */
function* candidates(value: DocumentValue, wanted: string, above: readonly string[]): Generator<Spelling> {
  for (const entry of entriesOf(value)) {
    const name = fold(entry.key);
    if (name === wanted) yield { path: [...above, entry.key], entry };
    else if (wanted.startsWith(name)) yield* candidates(entry.value, wanted.slice(name.length), [...above, entry.key]);
  }
}

/** Each place that holds the key in its own section, also with no value. */
export function spellingsOf(root: DocumentValue, tables: Tables, key: ConfigKey): Spelling[] {
  const wanted = fold([...namesOf(tables), ...key.command, key.name].join(""));
  return [...candidates(root, wanted, [])].filter(({ path, entry }) => isRead(path, entry.value ?? "", tables, key));
}

/** The path to these names through the tables that are there. The first `exact` of them keep their letter case. */
function pathThrough(value: DocumentValue | undefined, names: readonly string[], exact: number): string[] {
  const [first = "", ...rest] = names;
  if (rest.length === 0) return [first];
  const entries = entriesOf(value);
  const spells = (written: string, count: number) =>
    exact > 0 ? written === names.slice(0, count).join(".") : fold(written) === fold(names.slice(0, count).join(""));
  for (let count = names.length - 1; count > 0; count--) {
    const table = entries.find(({ key, value }) => (value === null || isTable(value)) && spells(key, count));
    if (table) return [table.key, ...pathThrough(table.value, names.slice(count), exact - count)];
  }
  // Its neighbours have dotted keys, or a value has the name that its table would.
  const neighbour = exact > 0 ? undefined : entries.find(({ key }) => spells(key.split(".")[0] as string, 1));
  if (neighbour) return [[neighbour.key.split(".")[0], ...rest].join(".")];
  return [first, ...pathThrough(undefined, rest, exact - 1)];
}

/** Where a key that is not there is added, or nothing if something else has each place that it could take. */
export function newSpelling(root: DocumentValue, tables: Tables, key: ConfigKey): readonly string[] | undefined {
  const prefix = namesOf(tables);
  const isFree = (path: readonly string[]) =>
    path.reduce(
      (value: DocumentValue | undefined, name) => entriesOf(value).find((entry) => entry.key === name)?.value,
      root,
    ) === undefined;
  return [key.parts, [key.name]]
    .map((parts) => pathThrough(root, [...prefix, ...key.command, ...parts], prefix.length))
    .find((path) => isFree(path) && isRead(path, "", tables, key));
}
