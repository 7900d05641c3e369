// Two cases in which the bundler would run modules otherwise than Node does.
import { type Plugin, RUNTIME_MODULE_ID } from "rolldown";
import type { Module } from "../source/module.js";
import { insert, type Node } from "../syntax.js";

const ITSELF = "\0itself";

const awaits = (node: Node) =>
  node.type === "AwaitExpression" ||
  (node.type === "ForOfStatement" && node.await) ||
  (node.type === "VariableDeclaration" && node.kind === "await using");

/**
 * While a module awaits at its top level, those that do not import it go on. The bundler keeps to that only where it
 * finds such a module in a circle, so this has the module import itself.
 */
export function keepAwaitOrder({ code, isEntry, isEsm, parents, edits }: Module): void {
  const isOutsideFunctions = (node: Node | undefined): boolean =>
    !node || (!("params" in node) && isOutsideFunctions(parents.get(node)));
  if (isEntry || !isEsm || ![...parents.keys()].some((node) => awaits(node) && isOutsideFunctions(node))) return;
  edits.push(insert(code.length, `\n;import ${JSON.stringify(ITSELF)};`));
}

const BUNDLERS_WRAPPER = /export var __commonJSMin = [\s\S]*?\n\);/;

/**
 * A CommonJS file that threw is run again by the next `require`, which would otherwise get half of its exports. With a
 * `catch` here, an uncaught error would show this line and not its own.
 */
const WRAPPER = `export var __commonJSMin = (run, mod) => () => {
  if (mod) return mod.exports;
  var hasEnded = false;
  try {
    run((mod = { exports: {} }).exports, mod, mod.exports);
    hasEnded = true;
  } finally {
    if (!hasEnded) mod = void 0;
  }
  return mod.exports;
};`;

export const evaluateAsNode: Plugin = {
  name: "evaluate-as-node",
  resolveId: (specifier, importer) => (specifier === ITSELF ? importer : null),
  transform: (code, id) =>
    id === RUNTIME_MODULE_ID ? { code: code.replace(BUNDLERS_WRAPPER, WRAPPER), map: null } : null,
};
