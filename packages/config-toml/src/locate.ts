import type { DocumentEntry, DocumentTable, DocumentValue } from "@bunting/config";
import { type Name, Scanner } from "./scanner.js";

interface Table extends DocumentTable {
  readonly entries: DocumentEntry[];
  readonly byKey: Map<string, DocumentEntry>;
}

const emptyTable = (): Table => ({ entries: [], byKey: new Map() });

function add<Value extends DocumentValue>(table: Table, name: Name, value: Value): Value {
  const entry = { ...name, value };
  table.entries.push(entry);
  table.byKey.set(name.key, entry);
  return value;
}

/** The table that a name leads into. For an array of tables that is its latest. */
function tableAt(table: Table, { key }: Name): Table | undefined {
  const value = table.byKey.get(key)?.value;
  const last = Array.isArray(value) ? value.at(-1) : value;
  return last?.byKey ? last : undefined;
}

function enter(start: Table, names: readonly Name[]): Table {
  return names.reduce((table, name) => tableAt(table, name) ?? add(table, name, emptyTable()), start);
}

/** Writes a key a second time beside the deepest part of it that is already there. */
function repeat(start: Table, names: readonly Name[]): void {
  let table = start;
  for (const [index, name] of names.entries()) {
    const [inner, next] = [tableAt(table, name), names[index + 1]];
    if (!inner || !next || !inner.byKey.has(next.key)) return void add(table, name, null);
    table = inner;
  }
}

/**
 * Valid TOML as a document with the position of each key. With `clash`, the text is valid only up to the key at that
 * offset, which redefines another: reading ends there, with both in the document for the caller to report.
 */
export function locate(text: string, clash: number = Infinity): DocumentTable {
  const scanner = new Scanner(text);
  const top = emptyTable();

  const keyIn = (table: Table): Name[] | undefined => {
    const names = scanner.key();
    if (scanner.at <= clash) return names;
    repeat(table, names);
    scanner.at = text.length;
    return undefined;
  };
  const itemsUpTo = (closer: string, read: () => void): void => {
    while (scanner.peek() && !scanner.skip(closer)) if (!scanner.skip(",")) read();
  };
  const value = (): DocumentValue => {
    if (scanner.skip("[")) {
      const list: DocumentValue[] = [];
      itemsUpTo("]", () => list.push(value()));
      return list;
    }
    if (!scanner.skip("{")) return scanner.scalar();
    const table = emptyTable();
    itemsUpTo("}", () => pair(table));
    return table;
  };
  const pair = (table: Table): void => {
    const names = keyIn(table);
    if (!names) return;
    scanner.skip("=");
    add(enter(table, names.slice(0, -1)), names.at(-1) as Name, value());
  };
  const header = (): Table => {
    const isArray = scanner.skip("[");
    const names = keyIn(top);
    if (!names) return top;
    scanner.at += isArray ? 2 : 1;
    if (isArray) {
      const [holder, name] = [enter(top, names.slice(0, -1)), names.at(-1) as Name];
      ((holder.byKey.get(name.key)?.value ?? add(holder, name, [])) as Table[]).push(emptyTable());
    }
    return enter(top, names);
  };

  let current = top;
  while (scanner.peek()) {
    if (scanner.skip("[")) current = header();
    else pair(current);
  }
  return top;
}
