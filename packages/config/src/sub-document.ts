import { formatOrigin } from "@bunting/core";
import { type ConfigDocument, type DocumentEntry, isTable } from "./document.js";
import { configError, locator } from "./position.js";

/** An entry under another key. Its value may be a getter, which must stay unread. */
const changed = (entry: DocumentEntry, changes: Partial<DocumentEntry>): DocumentEntry =>
  Object.defineProperties({} as DocumentEntry, {
    ...Object.getOwnPropertyDescriptors(entry),
    ...Object.getOwnPropertyDescriptors(changes),
  });

/** The entries of a table, with what they take from the key that holds it. */
function entriesOf({ value, secret, name }: DocumentEntry): readonly DocumentEntry[] {
  if (!isTable(value)) return [];
  if (!secret && name === undefined) return value.entries;
  return value.entries.map((entry) => changed(entry, { secret: entry.secret || secret, name: entry.name ?? name }));
}

/**
 * The entries below a key, however the document divides it between nested tables and dotted keys, or nothing if the
 * key is not there. With `isWhole`, a table whose own name only starts with the key, as `eu.prod` does, is another.
 */
function below(
  document: ConfigDocument,
  entries: readonly DocumentEntry[],
  key: string,
  isWhole: boolean,
): DocumentEntry[] | undefined {
  const originOf = ({ offset, name }: DocumentEntry) => locator(document.name, document.text)(offset, name);
  const holders = new Map<string, DocumentEntry>();
  const parts: (readonly DocumentEntry[])[] = [];
  for (const entry of entries) {
    const written = String(entry.key);
    if (written.startsWith(`${key}.`)) {
      const isOther = isWhole && (entry.value === null || isTable(entry.value));
      if (!isOther) parts.push([changed(entry, { key: written.slice(key.length + 1) })]);
    } else if (written === key || key.startsWith(`${written}.`)) {
      const [first, quoted] = [holders.get(written), JSON.stringify(written)];
      if (first) {
        const message = `the key ${quoted} is repeated; it is first at ${formatOrigin(originOf(first))}`;
        throw configError("repeated-key", message, originOf(entry));
      }
      holders.set(written, entry);
      if (written === key && entry.value !== null && !isTable(entry.value)) {
        const found = Array.isArray(entry.value) ? "a list" : "a single value";
        throw configError(
          "malformed-config",
          `expected keys with values under ${quoted}, not ${found}`,
          originOf(entry),
        );
      }
      const inner = entriesOf(entry);
      const part = written === key ? inner : below(document, inner, key.slice(written.length + 1), isWhole);
      if (part) parts.push(part);
    }
  }
  return parts.length > 0 ? parts.flat() : undefined;
}

/** One table of a document as a document, or nothing if there is no such table. */
export function subDocument(document: ConfigDocument, key: string | readonly string[]): ConfigDocument | undefined {
  if (document.variables) return undefined;
  const names = [key].flat();
  let entries: readonly DocumentEntry[] | undefined = document.root.entries;
  for (const [at, name] of names.entries()) {
    entries &&= below(document, entries, name, typeof key !== "string" && at === names.length - 1);
  }
  const section = [document.section ?? [], names].flat().join(".");
  const detail = document.detail ?? document.root.detail?.bind(document.root);
  return entries && { ...document, root: { entries }, section, detail };
}
