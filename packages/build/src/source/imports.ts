import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { leaveOut, wayOut } from "../bundle/advice.js";
import { packageName } from "../bundle/packages.js";
import { isLeftOut } from "../bundle/resolve.js";
import { isRelative } from "../paths.js";
import { type Node, replace } from "../syntax.js";
import { type Module, memberName, report, textOf } from "./module.js";
import { usesOf } from "./trail.js";

/** A call of `require.resolve` or `import.meta.resolve` that gives a file near the module. */
export interface Resolved {
  readonly node: Node;
  readonly path: string;
}

/** Makes the name of an import plain to the bundler, or reports that it is computed. Gives whether it is known. */
export function checkSpecifier(module: Module, specifier: Node | undefined): boolean {
  if (!specifier) return false;
  const { text, isWhole } = textOf(module, specifier);
  if (isWhole) {
    if (specifier.type !== "Literal") module.edits.push(replace(specifier, JSON.stringify(text)));
    return true;
  }
  const { job, file } = module;
  if (text && isLeftOut(job, text)) return false;
  // The author's own files by a computed name are sure to be missed. Anything else may be a user's file.
  const isMissed = isRelative(text) && job.packageOf(file) === job.program;
  const advice =
    'write an import("./name.js") for each, or mark it /* bunting-ignore */ if it loads a file from elsewhere';
  const message = `the name of this import is computed, so it cannot be bundled; ${wayOut(job, file, advice)}`;
  report(module, specifier, isMissed ? "error" : "warning", message);
  return false;
}

/** Reads a use of `resolve` on `require` or `import.meta`. */
export function readResolve(module: Module, member: Node): Resolved[] {
  const call = module.parents.get(member);
  if (call?.type !== "CallExpression" || call.callee !== member) return [];
  const { job, file } = module;
  const { text, isWhole } = textOf(module, call.arguments[0]);
  if (isWhole && isRelative(text)) {
    try {
      return [{ node: call, path: createRequire(file).resolve(text) }];
    } catch {
      return [{ node: call, path: resolve(dirname(file), text) }];
    }
  }
  if (isWhole && !isLeftOut(job, text) && call.arguments.length === 1) {
    const message = `"${text}" is looked for at run time, where it may not be; ${leaveOut(packageName(text))}`;
    report(module, call, "warning", message);
  }
  return [];
}

/** Reads a use of a `require`. One that `createRequire` made is turned into the bundler's own, which it can follow. */
export function readRequire(module: Module, use: Node, isMade: boolean): Resolved[] {
  const parent = module.parents.get(use);
  if (parent && memberName(parent) === "resolve") return readResolve(module, parent);
  const isCalled = parent?.type === "CallExpression" && parent.callee === use;
  if (isCalled && checkSpecifier(module, parent.arguments[0]) && isMade) module.edits.push(replace(use, "require"));
  const isOnlyRead = parent?.type === "MemberExpression" || parent?.type === "UnaryExpression";
  if (isMade && !isCalled && !isOnlyRead) {
    const problem = "this `require` is handed on, so what it loads is not bundled";
    report(
      module,
      use,
      "warning",
      `${problem}; ${wayOut(module.job, module.file, "call it in the module that makes it")}`,
    );
  }
  return [];
}

/** Reads the uses of what a call of `createRequire` gives. */
export function readMadeRequire(module: Module, call: Node): Resolved[] {
  const declarator = module.parents.get(call);
  const uses = usesOf(module, declarator);
  if (!uses || declarator?.type !== "VariableDeclarator") return readRequire(module, call, true);
  const isExported = uses.some((use) => use === declarator || module.parents.get(use)?.type === "ExportSpecifier");
  if (isExported) return readRequire(module, call, true);
  // A variable called `require` would hide the bundler's.
  if (declarator.id.type === "Identifier" && declarator.id.name === "require") {
    module.edits.push(replace(declarator.id, "__madeRequire"));
    for (const use of uses) {
      const parent = module.parents.get(use);
      const isBundled = parent?.type === "CallExpression" && textOf(module, parent.arguments[0]).isWhole;
      if (!isBundled || parent.callee !== use) module.edits.push(replaceUse(module, use, "__madeRequire"));
    }
  }
  return uses.flatMap((use) => readRequire(module, use, true));
}

/** An edit of a use of a name, which may be the short form of a property. */
export function replaceUse(module: Module, use: Node, text: string): ReturnType<typeof replace> {
  const parent = module.parents.get(use);
  const isShort = parent?.type === "Property" && parent.shorthand;
  return replace(use, isShort ? `${module.code.slice(use.start, use.end)}: ${text}` : text);
}
