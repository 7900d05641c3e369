import { wayOut } from "../bundle/advice.js";
import { assignedBy, insert, LINK, type Node, replace } from "../syntax.js";
import { globalMembers, globalUses, isAssignedTo, type Module, memberName, report, runsAsEsm } from "./module.js";

/** Keeps the two tests by which a CommonJS file asks whether it is the entry. */
export function keepEntryTests(module: Module): void {
  const { isEntry, parents, edits } = module;
  const isMain = isEntry ? `${LINK}.meta().main` : "false";
  for (const node of globalMembers(module, "module", "parent")) {
    if (!isAssignedTo(module, node)) edits.push(replace(node, `${LINK}.parent(${isMain})`));
  }
  if (!isEntry) return;
  for (const node of globalMembers(module, "require", "main")) {
    const outer = parents.get(node);
    const isFile = outer && memberName(outer) === "filename";
    edits.push(isFile ? replace(outer, `${LINK}.meta().filename`) : replace(node, `[null, module][+${isMain}]`));
  }
}

/** The bundler gives every file a `require`, but code that runs as both kinds tests for one to learn which it is. */
export function keepKindTests(module: Module): void {
  if (!runsAsEsm(module)) return;
  for (const use of globalUses(module, "require")) {
    const test = module.parents.get(use);
    if (test?.type === "UnaryExpression" && test.operator === "typeof") {
      module.edits.push(replace(use, "globalThis.require"));
    }
  }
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
