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
  readonly children: { get(name: string): KeyNode | undefined; readonly size: number };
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

/** The keys below a node. Each gets a node only when it is asked for, since no flag asks for most keys of a large file. */
class Children {
  readonly #source: Source;
  readonly #lastArrivals = new Map<string, Arrival>();
  readonly #nodes = new Map<string, LazyNode>();

  constructor(source: Source) {
    this.#source = source;
  }

  get size(): number {
    return this.#lastArrivals.size;
  }

  get(name: string): KeyNode | undefined {
    const last = this.#lastArrivals.get(name);
    if (last && !this.#nodes.has(name)) this.#nodes.set(name, new LazyNode(this.#source, last));
    return this.#nodes.get(name);
  }

  addEntries(holder: Written): void {
    if (isTable(holder.value)) for (const entry of holder.value.entries) this.add(holder, entry, 0);
  }

  add(holder: Written, entry: DocumentEntry, start: number): void {
    this.#source.guard(200);
    const dot = entry.key.indexOf(".", start);
    const name = fold(entry.key.slice(start, dot < 0 ? undefined : dot));
    this.#lastArrivals.set(name, { holder, entry, rest: dot + 1, earlier: this.#lastArrivals.get(name) });
  }
}

/** A node does its work when it is first asked. */
class LazyNode implements KeyNode {
  readonly #source: Source;
  /** In the order in which they were written. */
  readonly #arrivals: Arrival[] = [];
  #written: Written[] | undefined;
  #children: Children | undefined;

  constructor(source: Source, last: Arrival) {
    this.#source = source;
    for (let each: Arrival | undefined = last; each; each = each.earlier) this.#arrivals.push(each);
    this.#arrivals.reverse();
  }

  get written(): Written[] {
    if (this.#written) return this.#written;
    const written = this.#arrivals.flatMap((arrival) => (arrival.rest ? [] : this.#asWritten(arrival)));
    for (const { value } of written) this.#source.promised += weightOf(value);
    this.#source.guard(this.#source.promised);
    this.#written = written;
    return written;
  }

  get children(): Children {
    if (this.#children) return this.#children;
    const children = new Children(this.#source);
    for (const arrival of this.#arrivals) {
      if (arrival.rest) children.add(arrival.holder, arrival.entry, arrival.rest);
      else children.addEntries(this.#asWritten(arrival));
    }
    this.#children = children;
    return children;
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
}

/** Indexes a document, and refuses repeated keys and runaway nesting. */
export function buildKeyTree(document: ConfigDocument): KeyTree {
  const { name, root, text } = document;
  const locate = locator(name, text, document.section);
  const leaves = leavesOf(document, locate);
  const detail = document.detail ?? root.detail?.bind(root);
  const reading = { locate, detail, hasLines: text !== undefined, guard: heapGuard(name), promised: 0 };
  const whole = { path: [], origin: locate(), value: root, secret: false, entry: { key: "", value: root }, reading };
  const children = new Children(reading);
  children.addEntries(whole);
  return { top: { written: [], children }, leaves };
}
