import type { ESTree } from "rolldown/utils";

export type Node = ESTree.Node;

/** The variable through which bundled code reaches the launcher. It holds a `Link`. */
export const LINK = "__bunting";

/** Every node of a tree, in the order of the text, with its parent. */
export function parentsIn(root: Node): Map<Node, Node | undefined> {
  const parents = new Map<Node, Node | undefined>();
  const waiting: [Node, Node | undefined][] = [[root, undefined]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, parent] = next;
    parents.set(node, parent);
    const children = Object.values(node).flat();
    for (const child of children.reverse()) if (typeof child?.type === "string") waiting.push([child, node]);
  }
  return parents;
}

/** The names that a declaration or an assignment gives values to. */
export function namesIn(target: Node | null | undefined): string[] {
  switch (target?.type) {
    case "Identifier":
      return [target.name];
    case "ArrayPattern":
      return target.elements.flatMap(namesIn);
    case "ObjectPattern":
      return target.properties.flatMap(namesIn);
    case "Property":
      return namesIn(target.value);
    case "AssignmentPattern":
      return namesIn(target.left);
    case "RestElement":
      return namesIn(target.argument);
    default:
      return [];
  }
}

/** The names that a node assigns to. */
export function assignedBy(node: Node): string[] {
  if (node.type === "UpdateExpression") return namesIn(node.argument);
  const assigns =
    node.type === "AssignmentExpression" || node.type === "ForInStatement" || node.type === "ForOfStatement";
  return assigns ? namesIn(node.left) : [];
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const replace = ({ start, end }: ESTree.Span, text: string): Edit => ({ start, end, text });
export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Applies edits, but for those inside another. Every line keeps its number, so source maps still hold. */
export function applyEdits(code: string, edits: readonly Edit[]): string {
  const length = ({ start, end }: Edit) => (start === end ? Number.MAX_SAFE_INTEGER : end - start);
  let result = "";
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || length(b) - length(a))) {
    if (start < done) continue;
    result += code.slice(done, start) + text + code.slice(start, end).replace(/[^\n]/g, "");
    done = end;
  }
  return result + code.slice(done);
}
