import {
  type DocumentEntry,
  type DocumentTable,
  type DocumentValue,
  heapGuard,
  MAX_BYTES,
  MAX_DEPTH,
  type Refuse,
} from "@bunting/config";
import type { Alias, ParsedNode, YAMLMap } from "yaml";
import { isAlias, isMap, isScalar } from "./library.js";
import { type Read, readScalar } from "./scalar.js";

export const TOO_DEEP: string = `it is nested deeper than the limit of ${MAX_DEPTH} levels`;

/** What a value weighs besides its text. Aliases may add `MAX_BYTES` in all, which is about 100,000 values. */
const VALUE_WEIGHT = 100;
const PLAIN_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|map|seq))$/;

const isTable = (value: DocumentValue): value is DocumentTable =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A composed node as a document value, with its aliases and merge keys resolved. */
export function toValue(top: ParsedNode | null, refuse: Refuse): DocumentValue {
  // An anchor has no value yet while its own node is being read.
  const anchors = new Map<string, { read?: Read; weight: number }>();
  /** By the offset of their keys. */
  const details = new Map<number, Read>();
  const guard = heapGuard();
  let weight = 0;
  let added = 0;

  const aliased = ({ source, range: [offset] }: Alias.Parsed): Read => {
    const anchor = anchors.get(source);
    if (!anchor) return refuse("an alias has no anchor above it; quote a value that starts with *", offset);
    if (!anchor.read) return refuse("an alias stands inside its own anchor", offset);
    weight += anchor.weight;
    added += anchor.weight;
    if (added > MAX_BYTES) refuse("its aliases expand past the limit of about 100,000 values or 10 MiB", offset);
    const { read } = anchor;
    // An item stands where its alias does, and its members where they were written.
    return {
      value: read.value,
      items: read.items,
      offset,
      get typed() {
        return read.typed;
      },
    };
  };

  const table = ({ items }: YAMLMap.Parsed): DocumentTable => {
    const entries: DocumentEntry[] = [];
    const merges: DocumentEntry[] = [];
    for (const { key: node, value } of items) {
      const [offset] = node.range;
      const name = convert(node).value;
      const key = isScalar(node) ? node.source : name;
      if (typeof key !== "string") return refuse("a key must be text; quote a value that starts with { or [", offset);
      const isPlain = isScalar(node) && node.type === "PLAIN";
      // YAML takes these for part of the key, which then leaves its table and matches nothing.
      if (isPlain && /^[\s\u200b]/.test(key)) refuse("only plain spaces can indent a key", offset);
      const read = convert(value);
      if ("typed" in read || read.items) details.set(offset, read);
      (isPlain && key === "<<" ? merges : entries).push({ key, offset, value: read.value });
    }
    const [merge, repeat] = merges;
    // They are left in to be reported, as any repeated key is.
    if (repeat) return { entries: merges };
    const taken = new Set(merge && entries.map(({ key }) => key));
    for (const source of merge ? [merge.value].flat() : []) {
      if (!isTable(source)) return refuse('"<<" merges a table, or a list of tables', merge?.offset);
      for (const entry of source.entries) if (!taken.has(entry.key)) entries.push(entry);
      for (const { key } of source.entries) taken.add(key);
    }
    return { entries };
  };

  const list = (nodes: readonly ParsedNode[], offset: number): Read => {
    const items = nodes.map(convert);
    return { value: items.map(({ value }) => value), items, offset };
  };

  const convert = (node: ParsedNode | null): Read => {
    guard(256);
    if (!node) return { value: null };
    if (isAlias(node)) return aliased(node);
    if (node.tag && !PLAIN_TAG.test(node.tag)) {
      refuse("a tag of this kind is not supported; quote a value that starts with !", node.range[0]);
    }
    const anchor: { read?: Read; weight: number } = { weight: 0 };
    if (node.anchor) anchors.set(node.anchor, anchor);
    const before = weight;
    weight += VALUE_WEIGHT + (isScalar(node) ? node.source.length : 0);
    const [offset] = node.range;
    if (isScalar(node)) anchor.read = readScalar(node);
    else anchor.read = isMap(node) ? { value: table(node), offset } : list(node.items, offset);
    anchor.weight = weight - before;
    return anchor.read;
  };

  const { value } = convert(top);
  return isTable(value) ? Object.defineProperty(value, "detail", { value: details.get.bind(details) }) : value;
}
