import { wayOut } from "../bundle/advice.js";
import { assignedBy, LINK, type Node, replace } from "../syntax.js";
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

const GIVEN = new Set(["exports", "module", "require", "arguments"]);

/** A bundle is strict code. This names what would then throw at run time; the bundler names what would not parse. */
export function checkStrictness(module: Module): void {
  if (module.isEsm || /["']use strict["']/.test(module.code)) return;
  const advice = wayOut(module.job, module.file, 'make the file work with "use strict"');
  const isTested = (name: string) =>
    globalUses(module, name).some((use) => module.parents.get(use)?.type === "UnaryExpression");
  for (const node of module.parents.keys()) {
    const name = assignedBy(node).find(
      (each) => !module.declarations.has(each) && !GIVEN.has(each) && !(each in globalThis) && !isTested(each),
    );
    const problem = name
      ? `"${name}" is never declared`
      : memberName(node) === "callee" && isOfArguments(node) && "this uses arguments.callee";
    if (problem) report(module, node, "warning", `${problem}, which throws in the strict code of a bundle; ${advice}`);
  }
}

const isOfArguments = (node: Node) =>
  node.type === "MemberExpression" && node.object.type === "Identifier" && node.object.name === "arguments";
