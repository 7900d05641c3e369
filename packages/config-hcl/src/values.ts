import { type DocumentEntry, type DocumentValue, MAX_DEPTH } from "@bunting/config";
import type { Node } from "web-tree-sitter";
import { between, needsEvaluating, partsOf, type Source, stringAt, written } from "./source.js";

const EXPRESSIONS: Readonly<Record<string, string>> = {
  function_call: "a function call",
  for_expr: "a for expression",
  conditional: "a condition",
  binary_operation: "an operator",
  unary_operation: "an operator",
};

const WRAPPERS = ["expression", "literal_value", "collection_value", "operation"];

export function checkDepth({ refuse }: Source, depth: number, node: Node): void {
  if (depth > MAX_DEPTH) refuse(`it is nested deeper than the limit of ${MAX_DEPTH} levels`, node.startIndex);
}

/** The node that says what kind of value an expression is. */
function unwrap(expression: Node): Node {
  let node = expression;
  while (WRAPPERS.includes(node.type)) {
    const [only, ...others] = partsOf(node).filter(({ isNamed }) => isNamed);
    if (!only || others.length > 0) break;
    node = only;
  }
  return node;
}

function keyOf(source: Source, expression: Node): string {
  const node = unwrap(expression);
  const isBare = ["variable_expr", "null_lit"].includes(node.type) && node.startIndex === expression.startIndex;
  if (isBare) return written(source, node);
  if (node.type === "expression") return source.refuse("a key with a dot in it needs double quotes", node.startIndex);
  const key = ["tuple", "object"].includes(node.type) ? null : readValue(source, node, 0);
  return typeof key === "string" ? key : source.refuse("expected a name or a string as the key", node.startIndex);
}

function entriesOf(source: Source, object: Node, depth: number): DocumentEntry[] {
  const parts = partsOf(object);
  return parts.flatMap((part, index) => {
    if (part.type !== "object_elem") return [];
    const before = parts[index - 1] as Node;
    if (before.type === part.type && !/[,\n]/.test(between(source, before, part))) {
      source.refuse('expected "," or a new line before the next key', part.startIndex);
    }
    const [key, , value] = partsOf(part) as [Node, Node, Node];
    return { key: keyOf(source, key), value: assignedValue(source, key, value, depth), offset: part.startIndex };
  });
}

/** The value after a key. One on a later line is most likely the next key, after a value that was left out. */
export function assignedValue(source: Source, key: Node, value: Node, depth: number): DocumentValue {
  if (between(source, key, value).includes("\n")) {
    source.refuse("expected a value on the line of its key", key.startIndex);
  }
  return readValue(source, value, depth + 1);
}

/** A literal value, with a number or a boolean as the text that was written. */
export function readValue(source: Source, expression: Node, depth: number): DocumentValue {
  const node = unwrap(expression);
  switch (node.type) {
    case "null_lit":
      return null;
    case "numeric_lit":
    case "bool_lit":
      return written(source, node);
    case "string_lit":
      return stringAt(source, node);
    case "tuple":
      checkDepth(source, depth, node);
      return partsOf(node).flatMap((part) => (part.type === "expression" ? [readValue(source, part, depth + 1)] : []));
    case "object":
      checkDepth(source, depth, node);
      return { entries: entriesOf(source, node, depth) };
  }
  const negative = /^-[ \t]*(\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)$/.exec(written(source, node));
  if (negative) return `-${negative[1]}`;
  const what = EXPRESSIONS[node.type];
  const message = what ? needsEvaluating(what) : needsEvaluating("a variable", "put text in double quotes");
  return source.refuse(message, node.startIndex);
}
