import type { DocumentValue, Refuse } from "@bunting/config";
import type { Tree } from "web-tree-sitter";
import { readBody } from "./body.js";
import { createParser } from "./grammar.js";
import { findHeads } from "./heads.js";
import { forGrammar, outlineOf } from "./outline.js";
import { partsOf } from "./source.js";
import { refuseSyntax, stuckAt } from "./syntax-error.js";
import { readValue } from "./values.js";

export async function parseHcl(text: string, refuse: Refuse): Promise<DocumentValue> {
  const outlined = outlineOf(text, refuse);
  const { heads, input: shown } = findHeads(outlined);
  const source = { ...outlined, heads };
  const parser = await createParser();
  const input = forGrammar(shown);
  const tree = parser.parse(input) as Tree;
  try {
    if (tree.rootNode.hasError) refuseSyntax(source, stuckAt(parser, input));
    const [top] = partsOf(tree.rootNode);
    if (!top) return null;
    const root = top.type === "body" ? readBody(source, top) : readValue(source, top, 1).value;
    if (typeof root !== "object" || root === null) return root;
    return Object.defineProperty(root, "detail", { value: source.details.get.bind(source.details) });
  } finally {
    tree.delete();
    parser.delete();
  }
}
