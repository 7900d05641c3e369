import { type DocumentEntry, type DocumentTable, type DocumentValue, isTable } from "../document.js";
import { heapGuard } from "../heap.js";
import { typedValue } from "../typed.js";
import { segmentsOf } from "./address.js";
import { fault } from "./source.js";

/** One key of a key-value store. */
export interface StoredKey {
  /** Its path below the source's own: `db/host`. */
  readonly key: string;
  readonly value: DocumentValue;
  readonly secret?: boolean | undefined;
  /** For a value that a format has read: where its key starts in that text. */
  readonly offset?: number | undefined;
}

interface Folder {
  readonly entries: DocumentEntry[];
  /** What each name is taken by: a folder, or `null` for a value. */
  readonly taken: Map<string, Folder | null>;
  /** The start of the origin of each key inside. */
  readonly name: string;
  /** The one table that the folder was made of, until other keys join it. */
  whole?: StoredKey | undefined;
}

/** The typed value of a key, or `undefined` where only its text is known. */
type Typing = (stored: StoredKey) => unknown;

/** An entry that is typed when that is asked for. */
function typedEntry(entry: DocumentEntry, get: () => unknown): DocumentEntry {
  return Object.defineProperty(entry, "typed", { get });
}

function refuseBoth(name: string): never {
  throw fault({ name }, "conflicting-keys", "this key is both a value and a folder of other keys; keep one");
}

function folderIn(parent: Folder, key: string, typing?: Typing, whole?: StoredKey): Folder {
  const known = parent.taken.get(key);
  if (known) known.whole = undefined;
  if (known !== undefined) return known ?? refuseBoth(parent.name + key);
  const folder: Folder = { entries: [], taken: new Map(), name: `${parent.name}${key}/`, whole };
  parent.taken.set(key, folder);
  const entry = { key, value: { entries: folder.entries }, name: folder.name };
  // The table still has the nulls that the folder leaves out.
  parent.entries.push(typing ? typedEntry(entry, () => folder.whole && typing(folder.whole)) : entry);
  return folder;
}

function place(parent: Folder, stored: StoredKey, typing: Typing | undefined): void {
  const { key, value, secret } = stored;
  const name = parent.name + key;
  if (isTable(value)) {
    const folder = folderIn(parent, key, typing, stored);
    for (const entry of value.entries) place(folder, { ...entry, secret }, typing);
  } else if (value !== null) {
    if (parent.taken.get(key)) refuseBoth(name);
    parent.taken.set(key, null);
    const entry = { key, value, name, secret };
    parent.entries.push(typing ? typedEntry(entry, () => typing(stored)) : entry);
  }
}

/** A store's own tools write every value as a string, so one that stands alone is text, as a variable's is. */
function typingBy(source: DocumentTable, name: string): Typing {
  const reading = { detail: source.detail?.bind(source), guard: heapGuard(name) };
  return (stored) => {
    const typed = typedValue(stored, reading);
    return typeof typed === "string" ? undefined : typed;
  };
}

/**
 * Nests a store's keys at each `/`. A key's origin is `prefix` and then its path. A `null` value is left out.
 * If a format has read the values, give its top table as `source`, and they keep their types.
 */
export function keyTable(prefix: string, keys: Iterable<StoredKey>, source?: DocumentTable): DocumentTable {
  const typing = source && typingBy(source, prefix);
  const top: Folder = { entries: [], taken: new Map(), name: prefix };
  for (const stored of keys) {
    if (stored.value === null) continue;
    const names = segmentsOf(stored.key);
    const key = names.pop();
    if (key === undefined || stored.key.endsWith("/")) refuseBoth(prefix + stored.key);
    const parent = names.reduce((outer, name) => folderIn(outer, name), top);
    place(parent, { ...stored, key }, typing);
  }
  return { entries: top.entries };
}
