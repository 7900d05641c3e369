import { formatOrigin, type Origin, type Problem, type SourceKey, UsageError } from "@bunting/core";
import { type ConfigDocument, type DocumentEntry, type DocumentValue, isTable } from "./document.js";
import { heapGuard } from "./heap.js";
import { MAX_DEPTH, MAX_KEY, TOO_DEEP, TOO_LONG } from "./limits.js";
import type { GuardedEntry } from "./live.js";
import { configError, type Locate } from "./position.js";

/** Reading stops once this many repeated keys have been found. */
const MOST_REPEATS = 100;

/** Up to this many keys, comparing each with those above it is quicker than a set. */
const FEW = 8;

type Holder = Pick<DocumentEntry, "offset">;

function hasRepeats(entries: readonly DocumentEntry[]): boolean {
  if (entries.length <= FEW) {
    for (let at = 1; at < entries.length; at++) {
      for (let above = 0; above < at; above++) if (entries[above]?.key === entries[at]?.key) return true;
    }
    return false;
  }
  const keys = new Set<string>();
  for (const { key } of entries) keys.add(key);
  return keys.size < entries.length;
}

/**
 * Lists the keys that hold a scalar, a list or an empty table, and refuses repeated keys and runaway nesting.
 * It meets every key of the document, so it makes nothing for one that it does not list.
 */
export function leavesOf({ name, root }: ConfigDocument, locate: Locate): SourceKey[] {
  const guard = heapGuard(name);
  const leaves: SourceKey[] = [];
  const repeated: Problem[] = [];
  const path: string[] = [];

  const refuseRepeat = (origin: Origin, first: Origin): void => {
    const message = `the key ${JSON.stringify(path.join("."))} is repeated; it is first at ${formatOrigin(first)}`;
    if (repeated.push({ code: "repeated-key", message, origin }) === MOST_REPEATS) throw new UsageError(repeated);
  };

  /** Lists a key whose value is unread as one that may be a section. Once a flag reads it, its own keys take its place. */
  const listGuarded = (entry: GuardedEntry, list: () => void, source: string): void => {
    const above = path.slice();
    const at = leaves.push({ path: [...above, entry.key], origin: locate(entry.offset, source), empty: true }) - 1;
    entry.whenRead?.(() => {
      path.splice(0, path.length, ...above);
      list();
      leaves[at] = leaves.pop() as SourceKey;
    });
  };

  // `source` is the name for the holder's origin, and `length` that of its path. No key reaches into a list.
  const visit = (
    holder: Holder,
    value: DocumentValue,
    source: string,
    depth: number,
    length: number,
    inList: boolean,
  ) => {
    if (!Array.isArray(value) && !isTable(value)) return;
    if (depth > MAX_DEPTH) throw configError("too-deep", TOO_DEEP, locate(holder.offset, source));
    if (!isTable(value)) {
      for (const item of value) if (typeof item === "object") visit(holder, item, source, depth + 1, length, true);
      return;
    }
    guard(value.entries.length * 64);
    const firsts = hasRepeats(value.entries) ? new Map<string, DocumentEntry>() : undefined;
    for (const entry of value.entries as readonly GuardedEntry[]) {
      if (entry.whenRead) {
        if (!inList)
          listGuarded(entry, () => visit(holder, { entries: [entry] }, source, depth, length, false), source);
        continue;
      }
      const { key, offset, value: inner, name: own = source } = entry;
      if (key.length >= MAX_DEPTH && key.split(".", MAX_DEPTH + 1).length > MAX_DEPTH) {
        throw configError("too-deep", TOO_DEEP, locate(offset, own));
      }
      // Every key below a long one would pay for its length again.
      if (length + key.length > MAX_KEY) throw configError("too-large", TOO_LONG, locate(offset, own));
      path.push(key);
      const first = firsts?.get(key);
      if (first) refuseRepeat(locate(offset, own), locate(first.offset, first.name ?? source));
      else firsts?.set(key, entry);
      const hasKeys = isTable(inner) && inner.entries.length > 0;
      if (!inList && !hasKeys) {
        const empty = inner === null || isTable(inner);
        guard(160 + 8 * path.length);
        const origin = locate(offset, own);
        leaves.push(empty ? { path: path.slice(), origin, empty } : { path: path.slice(), origin });
      }
      if (typeof inner === "object") visit(entry, inner, own, depth + 1, length + key.length, inList);
      path.pop();
    }
  };
  visit({}, root, name, 1, 0, false);
  if (repeated.length > 0) throw new UsageError(repeated);
  return leaves;
}
