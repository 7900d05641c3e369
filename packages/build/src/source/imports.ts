import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { leaveOut, wayOut } from "../bundle/advice.js";
import { packageName } from "../bundle/packages.js";
import { isLeftOut } from "../bundle/resolve.js";
import { isRelative } from "../paths.js";
import { type Node, namesIn, replace } from "../syntax.js";
import { globalUses, type Module, memberName, report, textOf } from "./module.js";
import { usesOf } from "./trail.js";

/** A call of `require.resolve` or `import.meta.resolve` that gives a file near the module. */
export interface Resolved {
  readonly node: Node;
  readonly path: string;
}

type Call = Extract<Node, { type: "CallExpression" }>;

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

/** The function that a call runs, if it is written in place or handed to a wrapper that is. */
function functionCalled(module: Module, { callee }: Call): Node | undefined {
  if (callee.type !== "Identifier") return callee;
  const wrapper = module.declarations
    .get(callee.name)
    ?.findLast(({ start, end }) => start <= callee.start && callee.end <= end);
  const call = wrapper && module.parents.get(wrapper);
  if (wrapper?.type !== "FunctionExpression" || call?.type !== "CallExpression" || call.callee !== wrapper) return;
  return call.arguments[wrapper.params.findIndex((each) => namesIn(each).includes(callee.name))];
}

/**
 * A UMD file hands `require` to its factory, whose parameter hides it from the bundler. This renames that parameter,
 * and gives the uses that it had.
 */
function openFactory(module: Module, call: Call, argument: Node): readonly Node[] | undefined {
  const factory = functionCalled(module, call);
  if (factory?.type !== "FunctionExpression" && factory?.type !== "ArrowFunctionExpression") return undefined;
  const parameter = factory.params[(call.arguments as Node[]).indexOf(argument)];
  if (parameter?.type !== "Identifier" || parameter.name !== "require") return undefined;
  module.edits.push(replace(parameter, "__handedRequire"));
  const declarations = new Map(module.declarations);
  declarations.set("require", declarations.get("require")?.filter((each) => each !== factory) ?? []);
  return globalUses({ ...module, declarations }, "require").filter(
    ({ start, end }) => parameter.end <= start && end <= factory.end,
  );
}

/** Reads a use of a `require`. One that `createRequire` made is turned into the bundler's own, which it can follow. */
export function readRequire(module: Module, use: Node, isMade: boolean): Resolved[] {
  const parent = module.parents.get(use);
  if (parent && memberName(parent) === "resolve") return readResolve(module, parent);
  const isCalled = parent?.type === "CallExpression" && parent.callee === use;
  if (isCalled && checkSpecifier(module, parent.arguments[0]) && isMade) module.edits.push(replace(use, "require"));
  const isOnlyRead = parent?.type === "MemberExpression" || parent?.type === "UnaryExpression";
  const isArgument = parent?.type === "CallExpression" && !isCalled;
  if (isArgument && !isMade) {
    const uses = openFactory(module, parent, use);
    if (uses) return uses.flatMap((inner) => readRequire(module, inner, false));
  }
  if (isArgument || (isMade && !isCalled && !isOnlyRead)) {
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
