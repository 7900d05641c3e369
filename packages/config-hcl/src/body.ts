import type { DocumentEntry, DocumentTable } from "@bunting/config";
import type { Node } from "web-tree-sitter";
import { between, partsOf, type Source, stringAt, written } from "./source.js";
import { assignedValue, checkDepth } from "./values.js";

/** A table that blocks add to. Blocks of one name share it, so an attribute that two of them set is a repeated key. */
interface Section {
  readonly entries: DocumentEntry[];
  readonly blocks: Map<string, Section>;
  readonly depth: number;
}

function sectionIn(source: Source, parent: Section, name: Node): Section {
  const key = name.type === "identifier" ? written(source, name) : stringAt(source, name);
  let section = parent.blocks.get(key);
  if (!section) {
    section = { entries: [], blocks: new Map(), depth: parent.depth + 1 };
    checkDepth(source, section.depth, name);
    parent.blocks.set(key, section);
    parent.entries.push({ key, value: { entries: section.entries }, offset: name.startIndex });
  }
  return section;
}

function addBlock(source: Source, parent: Section, parts: readonly Node[]): void {
  const opening = parts.findIndex(({ type }) => type === "block_start");
  // Otherwise a stray word would become the type of the block below it.
  const type = parts[0] as Node;
  if (between(source, type, parts[opening] as Node).includes("\n")) {
    source.refuse('expected "=" or "{" on the line of this name', type.startIndex);
  }
  const section = parts.slice(0, opening).reduce((outer, name) => sectionIn(source, outer, name), parent);
  const body = parts[opening + 1] as Node;
  if (body.type === "body") addBody(source, section, body);
}

function addBody(source: Source, section: Section, body: Node): void {
  let before: Node | undefined;
  for (const item of partsOf(body)) {
    // The grammar ignores line breaks, where HCL needs one between items.
    if (before && !between(source, before, item).includes("\n")) {
      source.refuse("expected a new line after the value or block; text needs double quotes", item.startIndex);
    }
    before = item;
    const parts = partsOf(item);
    if (item.type === "block") addBlock(source, section, parts);
    else {
      const [name, , expression] = parts as [Node, Node, Node];
      const value = assignedValue(source, name, expression, section.depth);
      section.entries.push({ key: written(source, name), value, offset: name.startIndex });
    }
  }
}

/** Attributes are keys. A block is a table, with one more level for each of its labels. */
export function readBody(source: Source, body: Node): DocumentTable {
  const top: Section = { entries: [], blocks: new Map(), depth: 1 };
  addBody(source, top, body);
  return { entries: top.entries };
}
