import { type DocumentEntry, type DocumentTable, type DocumentValue, isTable } from "../document.js";
import { segmentsOf } from "./address.js";
import { fault } from "./source.js";

/** One key of a key-value store. */
export interface StoredKey {
  /** Its path below the source's own: `db/host`. */
  readonly key: string;
  readonly value: DocumentValue;
  readonly secret?: boolean | undefined;
}

interface Folder {
  readonly entries: DocumentEntry[];
  /** What each name is taken by: a folder, or `null` for a value. */
  readonly taken: Map<string, Folder | null>;
  /** The start of the origin of each key inside. */
  readonly name: string;
}

function refuseBoth(name: string): never {
  throw fault({ name }, "conflicting-keys", "this key is both a value and a folder of other keys; keep one");
}

function folderIn(parent: Folder, key: string): Folder {
  const known = parent.taken.get(key);
  if (known !== undefined) return known ?? refuseBoth(parent.name + key);
  const folder: Folder = { entries: [], taken: new Map(), name: `${parent.name}${key}/` };
  parent.taken.set(key, folder);
  parent.entries.push({ key, value: { entries: folder.entries }, name: folder.name });
  return folder;
}

function place(parent: Folder, { key, value, secret }: StoredKey): void {
  const name = parent.name + key;
  if (isTable(value)) {
    const folder = folderIn(parent, key);
    for (const entry of value.entries) place(folder, { ...entry, secret });
  } else if (value !== null) {
    if (parent.taken.get(key)) refuseBoth(name);
    parent.taken.set(key, null);
    parent.entries.push({ key, value, name, secret });
  }
}

/** Nests a store's keys at each `/`. A key's origin is `prefix` and then its path. A `null` value is left out. */
export function keyTable(prefix: string, keys: Iterable<StoredKey>): DocumentTable {
  const top: Folder = { entries: [], taken: new Map(), name: prefix };
  for (const stored of keys) {
    if (stored.value === null) continue;
    const names = segmentsOf(stored.key);
    const key = names.pop();
    if (key === undefined || stored.key.endsWith("/")) refuseBoth(prefix + stored.key);
    place(names.reduce(folderIn, top), { ...stored, key });
  }
  return { entries: top.entries };
}
