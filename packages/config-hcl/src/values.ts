import type { DocumentValue } from "@bunting/config";
import type { Node } from "web-tree-sitter";
import { Bare, type Read } from "./read.js";
import { blockIn, checkDepth, type Section } from "./section.js";
import { between, itemsOf, needsEvaluating, partsOf, type Source, stringAt, written } from "./source.js";

const EXPRESSIONS: Readonly<Record<string, string>> = {
  function_call: "a function call",
  for_expr: "a for expression",
  conditional: "a condition",
  binary_operation: "an operator",
  unary_operation: "an operator",
};

const WRAPPERS = ["expression", "literal_value", "collection_value", "operation"];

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

/** A key that is no name or string as it stands, such as a number. */
function keyOf(source: Source, expression: Node): string {
  const node = unwrap(expression);
  const key = ["tuple", "object"].includes(node.type) ? null : readValue(source, node, 0).value;
  return typeof key === "string" ? key : source.refuse("expected a name or a string as the key", node.startIndex);
}

function addObject(source: Source, section: Section, object: Node): void {
  let before: Node | undefined;
  for (const item of itemsOf(object, "object_elem")) {
    const offset = item.startIndex;
    if (before && !/[,\n]/.test(between(source, before, item))) {
      source.refuse('expected "," or a new line before the next key', offset);
    }
    before = item;
    const [name, , expression] = partsOf(item) as [Node, Node, Node];
    const head = source.heads.get(offset);
    if (head?.isBlock) {
      const inner = unwrap(expression);
      if (inner.type !== "object") refuseExpression(source, inner);
      addObject(source, blockIn(source, section, head.names), inner);
    } else {
      const key = head?.names[0]?.key ?? keyOf(source, name);
      section.entries.push({ key, value: assignedValue(source, name, expression, section.depth), offset });
    }
  }
}

/** The value after a key. A bare word on a later line is most likely the next key, after a value that was left out. */
export function assignedValue(source: Source, key: Node, value: Node, depth: number): DocumentValue {
  if (between(source, key, value).includes("\n") && unwrap(value).type === "variable_expr") {
    source.refuse("expected a value on the line of its key", key.startIndex);
  }
  const read = readValue(source, value, depth + 1);
  if (read instanceof Bare || read.items) source.details.set(key.startIndex, read);
  return read.value;
}

function refuseExpression({ refuse }: Source, node: Node): never {
  const what = EXPRESSIONS[node.type];
  const message = what ? needsEvaluating(what) : needsEvaluating("a variable", "put text in double quotes");
  return refuse(message, node.startIndex);
}

/** A literal value, with a number or a boolean as the text that was written. */
export function readValue(source: Source, expression: Node, depth: number): Read {
  const node = unwrap(expression);
  const offset = node.startIndex;
  switch (node.type) {
    case "null_lit":
      return { value: null, offset };
    case "numeric_lit":
    case "bool_lit":
      return new Bare(written(source, node), offset);
    case "string_lit":
      return { value: stringAt(source, node), offset };
    case "tuple": {
      checkDepth(source, depth, offset);
      const items = Array.from(itemsOf(node, "expression"), (item) => readValue(source, item, depth + 1));
      return { value: items.map(({ value }) => value), items, offset };
    }
    case "object": {
      checkDepth(source, depth, offset);
      const section: Section = { entries: [], depth };
      addObject(source, section, node);
      return { value: { entries: section.entries }, offset };
    }
  }
  const negative = /^-[ \t]*(\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)$/.exec(written(source, node));
  return negative ? new Bare(`-${negative[1]}`, offset) : refuseExpression(source, node);
}
