import type { SourceKey } from "@bunting/core";
import { type ConfigDocument, type DocumentEntry, type DocumentValue, isTable } from "./document.js";
import { heapGuard } from "./heap.js";
import { leavesOf } from "./leaves.js";
import { locator } from "./position.js";
import type { Reading } from "./typed.js";

/** One key of a document, as it was written. */
export interface Written extends SourceKey {
  readonly value: DocumentValue;
  readonly secret: boolean;
  readonly entry: DocumentEntry;
  readonly reading: Reading;
}

/** The keys of a document by their folded names, so that every spelling of a key leads to one node. */
export interface KeyNode {
  readonly written: Written[];
  readonly children: ReadonlyMap<string, KeyNode>;
}

export interface KeyTree {
  readonly top: KeyNode;
  /** The keys that hold a scalar, a list or an empty table. */
  readonly leaves: readonly SourceKey[];
}

/** A name without its letter case and punctuation. */
export const fold = (name: string): string => name.toLowerCase().replace(/[-_.]/g, "");

/** A key that leads to a node, or through it if more dotted names follow. */
interface Arrival {
  readonly holder: Written;
  readonly entry: DocumentEntry;
  /** Where the key's next name starts, or 0 if it ends at this node. */
  readonly rest: number;
  readonly earlier: Arrival | undefined;
}

interface Source extends Reading {
  /** The memory that the values handed out so far will take once flags have converted them. */
  promised: number;
}

/** About the bytes that it takes to make a flag's value of this, and to show it. */
function weightOf(value: DocumentValue): number {
  if (Array.isArray(value)) return value.reduce((sum: number, item) => sum + weightOf(item), 64);
  return isTable(value) ? value.entries.reduce((sum, entry) => sum + 256 + weightOf(entry.value), 64) : 64;
}

/** A node does its work when it is first asked, since most keys of a large file are asked for by no flag. */
class LazyNode implements KeyNode {
  readonly #source: Source;
  #last: Arrival | undefined;
  #written: Written[] | undefined;
  #children: Map<string, LazyNode> | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  static top(source: Source, root: Written): KeyNode {
    const node = new LazyNode(source);
    const children = new Map<string, LazyNode>();
    node.#addEntries(children, root);
    return { written: [], children };
  }

  get written(): Written[] {
    if (this.#written) return this.#written;
    const written = this.#arrivals().flatMap((arrival) => (arrival.rest ? [] : this.#asWritten(arrival)));
    for (const { value } of written) this.#source.promised += weightOf(value);
    this.#source.guard(this.#source.promised);
    this.#written = written;
    return written;
  }

  get children(): ReadonlyMap<string, KeyNode> {
    if (this.#children) return this.#children;
    const children = new Map<string, LazyNode>();
    for (const arrival of this.#arrivals()) {
      if (arrival.rest) this.#add(children, arrival.holder, arrival.entry, arrival.rest);
      else this.#addEntries(children, this.#asWritten(arrival));
    }
    this.#children = children;
    return children;
  }

  /** In the order in which they were written. */
  #arrivals(): Arrival[] {
    const arrivals: Arrival[] = [];
    for (let each = this.#last; each; each = each.earlier) arrivals.push(each);
    return arrivals.reverse();
  }

  #asWritten({ holder, entry }: Arrival): Written {
    const { key, offset, name, value, secret } = entry;
    this.#source.guard(256 + 8 * holder.path.length);
    const origin = this.#source.locate(offset, name ?? holder.origin.name);
    return {
      path: holder.path.concat(key),
      origin,
      value,
      secret: secret || holder.secret,
      entry,
      reading: this.#source,
    };
  }

  #addEntries(children: Map<string, LazyNode>, holder: Written): void {
    if (isTable(holder.value)) for (const entry of holder.value.entries) this.#add(children, holder, entry, 0);
  }

  #add(children: Map<string, LazyNode>, holder: Written, entry: DocumentEntry, start: number): void {
    this.#source.guard(200);
    const dot = entry.key.indexOf(".", start);
    const name = fold(entry.key.slice(start, dot < 0 ? undefined : dot));
    let child = children.get(name);
    if (!child) {
      child = new LazyNode(this.#source);
      children.set(name, child);
    }
    child.#last = { holder, entry, rest: dot + 1, earlier: child.#last };
  }
}

/** Indexes a document, and refuses repeated keys and runaway nesting. */
export function buildKeyTree(document: ConfigDocument): KeyTree {
  const { name, root, text } = document;
  const locate = locator(name, text, document.section);
  const leaves = leavesOf(document, locate);
  const detail = document.detail ?? root.detail?.bind(root);
  const reading = { locate, detail, hasLines: text !== undefined, guard: heapGuard(name), promised: 0 };
  const whole = { path: [], origin: locate(), value: root, secret: false, entry: { key: "", value: root }, reading };
  return { top: LazyNode.top(reading, whole), leaves };
}
