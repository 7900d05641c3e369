import type { Outline, OutlineItem, Span } from "@bunting/config/edit";
import type { CST } from "yaml";
import { bareValue } from "../bare.js";
import { Parser, resolveAsScalar } from "./library.js";

/** Where a value is written. It starts after its anchor and its tag. */
export interface Node extends Outline {
  readonly items: readonly Item[];
  /** A list or a table without brackets. */
  readonly isBlock?: boolean;
  /** The `|` or `>` of a block scalar, with its indicators. */
  readonly header?: Span;
  readonly tag?: Span | undefined;
  /** Where an alias's anchor is. */
  readonly anchoredAt?: number | undefined;
  readonly anchor?: number | undefined;
}

export interface Item extends OutlineItem {
  readonly value: Node;
  /** Where its colon, or the anchor or tag after that, ends. */
  readonly opened: number;
  readonly isMerge: boolean;
}

export interface YamlOutline {
  readonly top: Node | undefined;
  /** Where the `...` that ends the document is. */
  readonly endMark: number | undefined;
  readonly comments: readonly Span[];
  readonly aliases: readonly Node[];
  /** The values that have an anchor, by where that is. */
  readonly anchored: ReadonlyMap<number, Node>;
}

type Tokens = readonly CST.Token[];

const spanOf = ({ offset, source }: { offset: number; source: string }): Span => ({
  start: offset,
  end: offset + source.length,
});
const find = (tokens: Tokens, ...types: string[]) =>
  tokens.filter(({ type }) => types.includes(type)) as CST.SourceToken[];

/** Where the values, the comments and the anchors of a valid text are. */
export function outlineOf(text: string): YamlOutline {
  const comments: Span[] = [];
  const aliases: Node[] = [];
  const anchored = new Map<number, Node>();
  const anchors = new Map<string, number>();

  const note = (tokens: Tokens = []): void => {
    for (const token of tokens) {
      if (token.type === "comment") comments.push(spanOf(token));
      if (token.type === "anchor") anchors.set(token.source.slice(1), token.offset);
    }
  };

  const blockScalar = (token: CST.BlockScalar): Node => {
    note(token.props);
    const header = spanOf(token.props[0] as CST.SourceToken);
    const body = spanOf(token.props.at(-1) as CST.SourceToken).end;
    const lines = token.source.split("\n");
    // Blank lines at the end are part of the value only with a "+", or where they hold more than the indentation.
    const indent = /\d/.test(text.slice(header.start, header.end))
      ? token.indent + 1
      : (/^ *(?=[^ \n])/m.exec(token.source)?.[0].length ?? Infinity);
    if (!lines.at(-1)) lines.pop();
    const keeps = text.slice(header.start, header.end).includes("+");
    while (!keeps && /^ *$/.test(lines.at(-1) ?? "-") && (lines.at(-1) as string).length <= indent) lines.pop();
    const end = lines.length > 0 ? body + lines.join("\n").length : header.end;
    return { kind: "other", start: header.start, end, items: [], header };
  };

  const collection = (token: CST.BlockMap | CST.BlockSequence | CST.FlowCollection): Node => {
    const isBlock = token.type !== "flow-collection";
    const isTable = isBlock ? token.type === "block-map" : token.start.source === "{";
    const items: Item[] = [];
    for (const each of token.items as CST.CollectionItem[]) {
      const [comma] = find(each.start, "comma");
      if (comma && items.length > 0) items.push({ ...(items.pop() as Item), comma: comma.offset });
      const read = item(each, isTable);
      if (read) items.push(read);
    }
    const kind = isTable ? "table" : "list";
    if (isBlock)
      return { kind, start: items[0]?.start ?? token.offset, end: items.at(-1)?.end ?? token.offset, items, isBlock };
    note(token.end);
    return { kind, start: token.offset, end: (token.end[0]?.offset ?? text.length) + 1, items };
  };

  const bare = (token: CST.Token | null | undefined, at: number): Node => {
    if (token?.type === "block-scalar") return blockScalar(token);
    if (token && "items" in token) return collection(token);
    if (token && "end" in token) note(token.end);
    if (!token || !("source" in token) || !token.source)
      return { kind: "null", start: at, end: at, items: [], lead: " " };
    const isNull = token.type === "scalar" && bareValue(token.source) === null;
    if (token.type !== "alias") return { kind: isNull ? "null" : "scalar", ...spanOf(token), items: [] };
    const alias: Node = { kind: "other", ...spanOf(token), items: [], anchoredAt: anchors.get(token.source.slice(1)) };
    aliases.push(alias);
    return alias;
  };

  const value = (token: CST.Token | null | undefined, props: Tokens, at: number): Node => {
    const plain = bare(token, at);
    const [[anchor], [tag]] = [find(props, "anchor"), find(props, "tag")];
    if (!anchor && !tag) return plain;
    const isNull = tag?.source === "!!null" || (!tag && plain.kind === "null");
    const kind = isNull ? "null" : tag && (plain.kind === "scalar" || plain.kind === "null") ? "other" : plain.kind;
    const node: Node = { ...plain, kind, anchor: anchor?.offset, tag: tag && spanOf(tag) };
    if (anchor) anchored.set(anchor.offset, node);
    return node;
  };

  const item = ({ start, key, sep = [], value: token }: CST.CollectionItem, isTable: boolean): Item | undefined => {
    note(start);
    const opening = find(start, "seq-item-ind", "explicit-key-ind", "anchor", "tag");
    const name = key ? value(key, start, key.offset) : undefined;
    note(sep);
    const signs = find(sep, "map-value-ind", "anchor", "tag");
    const first = opening[0]?.offset ?? name?.start ?? signs[0]?.offset ?? token?.offset;
    if (first === undefined) return undefined;
    const last = signs.at(-1) ?? (name ? undefined : opening.at(-1));
    const opened = last ? spanOf(last).end : (name?.end ?? first);
    const hasKey = name !== undefined || signs.length > 0;
    let node = value(token, hasKey ? sep : start, opened);
    if (hasKey && signs.length === 0) node = { ...node, lead: ": " };
    // In brackets, `[a: 1]` is a list of one table.
    if (hasKey && !isTable) node = { ...node, kind: "other" };
    const keys = isTable ? [resolveAsScalar(key, false, () => {})?.value ?? ""] : [];
    return {
      start: first,
      end: node.end,
      keys,
      value: node,
      opened,
      isMerge: key?.type === "scalar" && key.source === "<<",
    };
  };

  let [top, endMark]: [Node | undefined, number | undefined] = [undefined, undefined];
  for (const token of new Parser().parse(text)) {
    note([token]);
    if (token.type === "doc-end") endMark ??= token.offset;
    if (token.type !== "document") continue;
    note(token.start);
    if (token.value) top = value(token.value, token.start, token.offset);
    note(token.end);
  }
  return { top, endMark, comments: comments.sort((one, other) => one.start - other.start), aliases, anchored };
}
