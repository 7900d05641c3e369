import { formatOrigin, type Origin, type Problem, type SourceKey, UsageError } from "@bunting/core";
import { type ConfigDocument, type DocumentValue, isTable } from "./document.js";
import { MAX_DEPTH, MAX_KEY, TOO_DEEP, TOO_LONG } from "./limits.js";
import { configError, locator } from "./position.js";

/** One key of a document, as it was written. */
export interface Written extends SourceKey {
  readonly value: DocumentValue;
  readonly secret: boolean;
}

/** The keys of a document by their folded names, so that every spelling of a key leads to one node. */
export interface KeyNode {
  readonly written: Written[];
  readonly children: Map<string, KeyNode>;
}

export interface KeyTree {
  readonly top: KeyNode;
  /** The keys that hold a scalar, a list or an empty table. */
  readonly leaves: readonly SourceKey[];
}

/** A name without its letter case and punctuation. */
export const fold = (name: string): string => name.toLowerCase().replace(/[-_.]/g, "");

/** Reading stops once this many repeated keys have been found. */
const MOST_REPEATS = 100;

const emptyNode = (): KeyNode => ({ written: [], children: new Map() });

function nodeAt(start: KeyNode, key: string): KeyNode {
  return key.split(".").reduce((node, name) => {
    const child = node.children.get(fold(name)) ?? emptyNode();
    node.children.set(fold(name), child);
    return child;
  }, start);
}

/** Indexes a document in one pass, and refuses repeated keys and runaway nesting. */
export function buildKeyTree({ name, root, text }: ConfigDocument): KeyTree {
  const locate = locator(name, text);
  const top = emptyNode();
  const leaves: SourceKey[] = [];
  const repeated: Problem[] = [];

  // A table inside a list has no node, since no key can reach it.
  const visit = (holder: Written, node: KeyNode | undefined, depth: number): void => {
    const { value } = holder;
    if (!Array.isArray(value) && !isTable(value)) return;
    if (depth > MAX_DEPTH) throw configError("too-deep", TOO_DEEP, holder.origin);
    if (!isTable(value)) {
      for (const item of value) visit({ ...holder, value: item }, undefined, depth + 1);
      return;
    }
    const seen = new Map<string, Origin>();
    for (const entry of value.entries) {
      const origin = { ...locate(entry.offset), name: entry.name ?? holder.origin.name };
      const path = [...holder.path, entry.key];
      if (entry.key.split(".", MAX_DEPTH + 1).length > MAX_DEPTH) throw configError("too-deep", TOO_DEEP, origin);
      // Every key below a long one would pay for its length again.
      if (path.reduce((sum, key) => sum + key.length, 0) > MAX_KEY) throw configError("too-large", TOO_LONG, origin);
      const first = seen.get(entry.key);
      if (first) {
        const message = `the key ${JSON.stringify(path.join("."))} is repeated; it is first at ${formatOrigin(first)}`;
        if (repeated.push({ code: "repeated-key", message, origin }) === MOST_REPEATS) throw new UsageError(repeated);
      } else seen.set(entry.key, origin);
      const written = { path, origin, value: entry.value, secret: entry.secret || holder.secret };
      const child = node && nodeAt(node, entry.key);
      child?.written.push(written);
      const empty = entry.value === null || (isTable(entry.value) && entry.value.entries.length === 0);
      if (child && (empty || !isTable(entry.value))) leaves.push({ path, origin, ...(empty && { empty }) });
      visit(written, child, depth + 1);
    }
  };
  visit({ path: [], origin: locate(), value: root, secret: false }, top, 1);
  if (repeated.length > 0) throw new UsageError(repeated);
  return { top, leaves };
}
