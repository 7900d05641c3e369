import {
  type DocumentEntry,
  type DocumentTable,
  type DocumentValue,
  heapGuard,
  MAX_BYTES,
  MAX_DEPTH,
  type Refuse,
} from "@bunting/config";
import type { Alias, ParsedNode, Scalar, YAMLMap } from "yaml";
import { bareValue } from "./bare.js";
import { isAlias, isMap, isScalar } from "./library.js";

export const TOO_DEEP: string = `it is nested deeper than the limit of ${MAX_DEPTH} levels`;

/** What a value weighs besides its text. Aliases may add `MAX_BYTES` in all, which is about 100,000 values. */
const VALUE_WEIGHT = 100;
const PLAIN_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|map|seq))$/;

function isNull({ type, tag, source }: Scalar.Parsed): boolean {
  return tag ? tag.endsWith(":null") : type === "PLAIN" && bareValue(source) === null;
}

const isTable = (value: DocumentValue): value is DocumentTable =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A composed node as a document value, with its aliases and merge keys resolved. */
export function toValue(top: ParsedNode | null, refuse: Refuse): DocumentValue {
  // An anchor has no value yet while its own node is being read.
  const anchors = new Map<string, { value?: DocumentValue; weight: number }>();
  const guard = heapGuard();
  let weight = 0;
  let added = 0;

  const aliased = ({ source, range: [offset] }: Alias.Parsed): DocumentValue => {
    const anchor = anchors.get(source);
    if (!anchor) return refuse("an alias has no anchor above it; quote a value that starts with *", offset);
    if (anchor.value === undefined) return refuse("an alias stands inside its own anchor", offset);
    weight += anchor.weight;
    added += anchor.weight;
    if (added > MAX_BYTES) refuse("its aliases expand past the limit of about 100,000 values or 10 MiB", offset);
    return anchor.value;
  };

  const table = ({ items }: YAMLMap.Parsed): DocumentTable => {
    const entries: DocumentEntry[] = [];
    const merges: DocumentEntry[] = [];
    for (const { key: node, value } of items) {
      const [offset] = node.range;
      const read = convert(node);
      const key = isScalar(node) ? node.source : read;
      if (typeof key !== "string") return refuse("a key must be text; quote a value that starts with { or [", offset);
      const isPlain = isScalar(node) && node.type === "PLAIN";
      // YAML takes these for part of the key, which then leaves its table and matches nothing.
      if (isPlain && /^[\s\u200b]/.test(key)) refuse("only plain spaces can indent a key", offset);
      (isPlain && key === "<<" ? merges : entries).push({ key, offset, value: convert(value) });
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

  const convert = (node: ParsedNode | null): DocumentValue => {
    guard(256);
    if (!node) return null;
    if (isAlias(node)) return aliased(node);
    if (node.tag && !PLAIN_TAG.test(node.tag)) {
      refuse("a tag of this kind is not supported; quote a value that starts with !", node.range[0]);
    }
    const anchor: { value?: DocumentValue; weight: number } = { weight: 0 };
    if (node.anchor) anchors.set(node.anchor, anchor);
    const before = weight;
    weight += VALUE_WEIGHT + (isScalar(node) ? node.source.length : 0);
    if (isScalar(node)) anchor.value = isNull(node) ? null : node.source;
    else anchor.value = isMap(node) ? table(node) : node.items.map(convert);
    anchor.weight = weight - before;
    return anchor.value;
  };

  return convert(top);
}
