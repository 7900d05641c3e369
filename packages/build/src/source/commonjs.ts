import { wayOut } from "../bundle/advice.js";
import { assignedBy, insert, LINK, type Node, replace } from "../syntax.js";
import { globalUses, type Module, memberName, report } from "./module.js";

/** Keeps the two tests by which a CommonJS file asks whether it is the entry. */
export function keepEntryTests(module: Module): void {
  const members = (name: string, member: string) =>
    globalUses(module, name)
      .flatMap((use) => module.parents.get(use) ?? [])
      .filter((node) => memberName(node) === member);
  const isMain = module.isEntry ? `${LINK}.meta().main` : "false";
  for (const node of members("module", "parent")) {
    const parent = module.parents.get(node);
    if (parent?.type !== "AssignmentExpression" || parent.left !== node) {
      module.edits.push(replace(node, `${LINK}.parent(${isMain})`));
    }
  }
  if (!module.isEntry) return;
  for (const node of members("require", "main")) module.edits.push(replace(node, `[null, module][+${isMain}]`));
}

const GIVEN = new Set(["exports", "module", "require", "arguments", "__dirname", "__filename"]);

const isCallee = (node: Node) =>
  node.type === "MemberExpression" &&
  node.object.type === "Identifier" &&
  node.object.name === "arguments" &&
  memberName(node) === "callee";

/** A function that is called where it is written, and takes its `this` for the global object. */
const takesGlobalThis = ({ code }: Module, callee: Node) =>
  callee.type === "FunctionExpression" && /\bthis\b/.test(code.slice(callee.start, callee.end));

/** A bundle is strict code. This keeps what older code commonly does outside strict mode, or else names it. */
export function keepSloppyHabits(module: Module): void {
  const { job, file, code, isEsm, parents, declarations, edits } = module;
  if (isEsm || /["']use strict["']/.test(code)) return;
  const nodes = [...parents.keys()];
  const leaked = new Set(nodes.flatMap(assignedBy).filter((name) => !declarations.has(name) && !GIVEN.has(name)));
  // Strict code may assign to a global variable once it is there.
  const declare = (name: string) => `"${name}" in globalThis || (globalThis.${name} = void 0);`;
  const first = nodes.find(({ type }) => type !== "Program" && type !== "Hashbang");
  if (first && leaked.size > 0) edits.push(insert(first.start, [...leaked].map(declare).join(" ")));
  for (const node of nodes) {
    if (node.type === "CallExpression" && takesGlobalThis(module, node.callee)) {
      edits.push(insert(node.callee.end, ".bind(globalThis)"));
    }
    if (isCallee(node)) {
      const advice = wayOut(job, file, "give the function a name");
      report(module, node, "warning", `arguments.callee throws in the strict code of a bundle; ${advice}`);
    }
  }
}
