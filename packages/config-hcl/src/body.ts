import type { DocumentTable } from "@bunting/config";
import type { Node } from "web-tree-sitter";
import { blockIn, type Section } from "./section.js";
import { between, itemsOf, type Name, partsOf, type Source } from "./source.js";
import { assignedValue } from "./values.js";

function addBody(source: Source, section: Section, body: Node): void {
  let before: Node | undefined;
  for (const item of itemsOf(body, "attribute", "block")) {
    const offset = item.startIndex;
    const head = source.heads.get(offset);
    // The grammar ignores line breaks, where HCL needs one between items.
    if (!head || (before && !/[,\n]/.test(between(source, before, item)))) {
      source.refuse('expected a new line or "," after the value or block; text needs double quotes', offset);
    }
    before = item;
    const parts = partsOf(item);
    if (head.isBlock) {
      const block = blockIn(source, section, head.names);
      const inner = parts.find(({ type }) => type === "body");
      if (inner) addBody(source, block, inner);
    } else {
      const [name, , expression] = parts as [Node, Node, Node];
      const value = assignedValue(source, name, expression, section.depth);
      section.entries.push({ key: (head.names[0] as Name).key, value, offset });
    }
  }
}

/** Attributes are keys, and blocks are tables. */
export function readBody(source: Source, body: Node): DocumentTable {
  const top: Section = { entries: [], depth: 1 };
  addBody(source, top, body);
  return { entries: top.entries };
}
