import type { DocumentDetail, Refuse } from "@bunting/config";
import type { Node } from "web-tree-sitter";

/** A key, a block's type or a label, with its quotes and escapes read. */
export interface Name {
  readonly key: string;
  readonly start: number;
  readonly end: number;
}

/** What an item starts with: a key, or a block's type and labels. */
export interface Head {
  readonly names: readonly Name[];
  readonly isBlock: boolean;
}

/** An HCL text, made ready for the grammar. */
export interface Source {
  readonly text: string;
  /** The text with its comments and the insides of its strings blanked. No offset moves. */
  readonly outline: string;
  /** The value of each string and heredoc, by where it starts. */
  readonly strings: ReadonlyMap<number, string>;
  /** By where they start. */
  readonly heads: ReadonlyMap<number, Head>;
  /** The types and items of the values read so far, by where their keys start. */
  readonly details: Map<number, DocumentDetail>;
  readonly refuse: Refuse;
}

/** A node's children, without the comments that stand in for white space. */
export const partsOf = (node: Node): Node[] => node.children.filter(({ type }) => type !== "comment");

/** The children of these types, one at a time. `children` would keep each, and all below it, for as long as its parent. */
export function* itemsOf(node: Node, ...types: string[]): Generator<Node> {
  const cursor = node.walk();
  try {
    for (let more = cursor.gotoFirstChild(); more; more = cursor.gotoNextSibling()) {
      if (types.includes(cursor.nodeType)) yield cursor.currentNode;
    }
  } finally {
    cursor.delete();
  }
}

export const written = ({ text }: Source, node: Node): string => text.slice(node.startIndex, node.endIndex);

export const stringAt = ({ strings }: Source, node: Node): string => strings.get(node.startIndex) as string;

export const between = ({ outline }: Source, before: Node, after: Node): string =>
  outline.slice(before.endIndex, after.startIndex);

export function needsEvaluating(what: string, advice = "write the value itself"): string {
  return `${what} needs evaluating, and only literal values are read; ${advice}`;
}
