import { type DocumentEntry, type DocumentTable, type DocumentValue, heapGuard } from "@bunting/config";
import { detailAt } from "./detail.js";
import { type Name, Scanner } from "./scanner.js";

interface Table extends DocumentTable {
  readonly entries: DocumentEntry[];
  /** Made once a name is looked up among many. */
  byKey?: Map<string, DocumentEntry>;
}

/** Up to this many keys are searched one by one, since a map for each small table would double the memory. */
const FEW = 8;

const emptyTable = (): Table => ({ entries: [] });

function add<Value extends DocumentValue>(table: Table, { key, offset }: Name, value: Value): Value {
  const entry = { key, offset, value };
  table.entries.push(entry);
  table.byKey?.set(key, entry);
  return value;
}

function entryAt(table: Table, { key }: Name): DocumentEntry | undefined {
  if (table.entries.length <= FEW) return table.entries.findLast((entry) => entry.key === key);
  if (!table.byKey) {
    table.byKey = new Map();
    for (const entry of table.entries) table.byKey.set(entry.key, entry);
  }
  return table.byKey.get(key);
}

/** The table that a name leads into. For an array of tables that is its latest. */
function tableAt(table: Table, name: Name): Table | undefined {
  const value = entryAt(table, name)?.value;
  const last = Array.isArray(value) ? value.at(-1) : value;
  return typeof last === "object" && last && !Array.isArray(last) ? last : undefined;
}

function enter(start: Table, names: readonly Name[]): Table {
  return names.reduce((table, name) => tableAt(table, name) ?? add(table, name, emptyTable()), start);
}

/** Writes a key a second time beside the deepest part of it that is already there. */
function repeat(start: Table, names: readonly Name[]): void {
  let table = start;
  for (const [index, name] of names.entries()) {
    const [inner, next] = [tableAt(table, name), names[index + 1]];
    if (!inner || !next || !entryAt(inner, next)) return void add(table, name, null);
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
  const guard = heapGuard();
  /** For each array of tables, by the offset of its key: where its headers name it. */
  const headers = new Map<number | undefined, number[]>();

  const keyIn = (table: Table): Name[] | undefined => {
    const names = scanner.key();
    guard(names.length * 256);
    if (scanner.at <= clash) return names;
    repeat(table, names);
    scanner.at = text.length;
    return undefined;
  };
  const value = (): DocumentValue => {
    guard(128);
    if (scanner.skip("[")) {
      const list: DocumentValue[] = [];
      scanner.itemsUpTo("]", () => list.push(value()));
      return list;
    }
    if (!scanner.skip("{")) return scanner.scalar();
    const table = emptyTable();
    scanner.itemsUpTo("}", () => pair(table));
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
      const entry = entryAt(holder, name);
      ((entry?.value ?? add(holder, name, [])) as Table[]).push(emptyTable());
      if (entry) headers.get(entry.offset)?.push(name.offset);
      else headers.set(name.offset, [name.offset]);
    }
    return enter(top, names);
  };

  let current = top;
  while (scanner.peek()) {
    if (scanner.skip("[")) current = header();
    else pair(current);
  }
  const detail: DocumentTable["detail"] = (start) => {
    const items = headers.get(start)?.map((offset) => ({ offset }));
    return items ? { items } : detailAt(text, start);
  };
  return Object.defineProperty(top, "detail", { value: detail });
}
