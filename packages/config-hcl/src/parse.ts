import type { DocumentValue, Refuse } from "@bunting/config";
import type { Tree } from "web-tree-sitter";
import { readBody } from "./body.js";
import { createParser } from "./grammar.js";
import { outlineOf } from "./outline.js";
import { refuseSyntax } from "./syntax-error.js";
import { readValue } from "./values.js";

export async function parseHcl(text: string, refuse: Refuse): Promise<DocumentValue> {
  const source = outlineOf(text, refuse);
  const parser = await createParser();
  const tree = parser.parse(source.outline) as Tree;
  try {
    if (tree.rootNode.hasError) refuseSyntax(source, parser);
    const [top] = tree.rootNode.children;
    if (!top) return null;
    return top.type === "body" ? readBody(source, top) : readValue(source, top, 1);
  } finally {
    tree.delete();
    parser.delete();
  }
}
