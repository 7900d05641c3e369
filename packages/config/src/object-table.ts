import type { DocumentTable, DocumentValue } from "./document.js";
import { MAX_DEPTH } from "./limits.js";
import type { GuardedEntry, StandIn } from "./live.js";
import { configError } from "./position.js";

/** Unasked, names are listed only this deep and below keys this short, so that no limit refuses a stranger's data. */
const LISTED_DEPTH = 32;
const LISTED_KEY = 100;

/** Objects that are shared can be reached in more ways than could ever be walked. So many repeats are followed. */
const MOST_REPEATS = { listed: 10_000, read: 200_000 };

/** What one document has met so far. */
interface Walk {
  readonly name: string;
  readonly seen: WeakSet<object>;
  /** The objects that were found to hold themselves. */
  readonly circular: WeakSet<object>;
  repeats: number;
}

/** An object, and the way that led to it. */
interface Holder {
  readonly data: object;
  readonly above: Holder | undefined;
  readonly path: readonly string[];
  /** It is in a list or a class instance, whose getters are seldom settings. */
  readonly isForeign: boolean;
}

const standIn = (standsFor: string, code = "invalid-value"): StandIn => Object.assign([[]], { standsFor, code });

const isObject = (data: unknown): data is object => typeof data === "object" && data !== null;

const isPlain = (data: object): boolean => [Object.prototype, null].includes(Object.getPrototypeOf(data));

/** What a value is, if it is nothing that a file could hold. */
function kindOfCode(data: unknown): string | undefined {
  if (typeof data === "function" || typeof data === "symbol") return `a ${typeof data}`;
  if (data instanceof RegExp) return "a regular expression";
  if (data instanceof Promise) return "a promise";
  if (data instanceof Set) return "a Set";
  return ArrayBuffer.isView(data) ? "binary data" : undefined;
}

/** Whether an object holds itself. All on that circle are noted, or every other way round it would be walked too. */
function closesCircle(data: object, holder: Holder, { circular }: Walk): boolean {
  const passed: object[] = [];
  for (let each: Holder | undefined = holder; each && !circular.has(data); each = each.above) {
    passed.push(each.data);
    if (each.data === data) for (const member of passed) circular.add(member);
  }
  return circular.has(data);
}

function toValue(data: unknown, key: string, above: Holder, walk: Walk): DocumentValue {
  const code = kindOfCode(data);
  if (code) return standIn(code);
  if (!isObject(data) || data instanceof Date) return (data ?? null) as DocumentValue;
  if (data instanceof URL) return data.href;
  const path = [...above.path, key];
  if (path.length >= MAX_DEPTH) return standIn(`nested deeper than the limit of ${MAX_DEPTH} levels`, "too-deep");
  if (walk.seen.has(data)) {
    if (closesCircle(data, above, walk)) return standIn("an object that holds itself", "too-deep");
    if (++walk.repeats > MOST_REPEATS.read) return standIn("an object that is repeated too often", "too-large");
  }
  walk.seen.add(data);
  const holder = { data, above, path, isForeign: above.isForeign || !(isPlain(data) || data instanceof Map) };
  if (!Array.isArray(data)) return toTable(holder, walk);
  return data.map((item, index) => toValue(item, String(index), holder, walk));
}

/** Whether the names inside a value can be listed with no risk, although no flag has asked for it. */
function isSafeToList(data: unknown, { path }: Holder, walk: Walk): boolean {
  try {
    if (!isObject(data) || data instanceof Date) return true;
    if (Array.isArray(data)) return !data.some(isObject);
    if (path.length >= LISTED_DEPTH || !(isPlain(data) || data instanceof Map)) return false;
    if (walk.seen.has(data) && walk.repeats > MOST_REPEATS.listed) return false;
    const keys = data instanceof Map ? [...data.keys()] : Object.keys(data);
    return keys.every((key) => typeof key === "string" && key.length < LISTED_KEY);
  } catch {
    // A proxy may throw at any touch.
    return false;
  }
}

/** An entry that reads its value once, when that is first asked for. */
function lazyEntry(key: string, read: () => unknown, isGuarded: boolean, holder: Holder, walk: Walk): GuardedEntry {
  const listeners: (() => void)[] = [];
  let known: { readonly typed: unknown; readonly value: DocumentValue } | undefined;
  const open = () => {
    if (known) return known;
    try {
      const typed = read();
      known = { typed, value: toValue(typed, key, holder, walk) };
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      if (!holder.isForeign) {
        const message = `reading the key ${JSON.stringify([...holder.path, key].join("."))} failed: ${cause}`;
        throw configError("failed-config", message, { kind: "config", name: walk.name });
      }
      known = { typed: undefined, value: standIn(`reading it failed: ${cause}`, "failed-config") };
    }
    for (const listener of listeners.splice(0)) listener();
    return known;
  };
  return {
    key,
    get value() {
      return open().value;
    },
    get typed() {
      return open().typed;
    },
    get whenRead() {
      return isGuarded && !known ? (listener: () => void) => void listeners.push(listener) : undefined;
    },
  };
}

function toTable(holder: Holder, walk: Walk): DocumentTable {
  const { data } = holder;
  const entryOf = (key: string, value: unknown): GuardedEntry =>
    isObject(value)
      ? lazyEntry(key, () => value, !isSafeToList(value, holder, walk), holder, walk)
      : { key, value: toValue(value, key, holder, walk), typed: value };
  if (data instanceof Map) {
    return { entries: [...data].flatMap(([key, value]) => (isObject(key) ? [] : entryOf(String(key), value))) };
  }
  const entries = Object.keys(data).map((key) => {
    const isGetter = !!Object.getOwnPropertyDescriptor(data, key)?.get;
    const read = () => Reflect.get(data, key);
    return isGetter ? lazyEntry(key, read, true, holder, walk) : entryOf(key, read());
  });
  return { entries };
}

/** A program's own object as a table. Getters, class instances and lists of objects wait until a flag asks for them. */
export function objectTable(data: object, name: string): DocumentTable {
  const walk = { name, seen: new WeakSet([data]), circular: new WeakSet<object>(), repeats: 0 };
  return toTable({ data, above: undefined, path: [], isForeign: false }, walk);
}
