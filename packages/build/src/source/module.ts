import { parseSync } from "rolldown/utils";
import type { Finding, Job } from "../job.js";
import { type Edit, type Node, namesIn, parentsIn } from "../syntax.js";

/** One source file, while it is read and edited. Names are followed without scopes, so only where they are unique. */
export interface Module {
  readonly job: Job;
  readonly file: string;
  readonly code: string;
  readonly isEntry: boolean;
  readonly isEsm: boolean;
  readonly parents: ReadonlyMap<Node, Node | undefined>;
  /** The nodes that declare each name. */
  readonly declarations: ReadonlyMap<string, readonly Node[]>;
  /** The nodes that use each name. */
  readonly references: ReadonlyMap<string, readonly Node[]>;
  readonly edits: Edit[];
}

/** The start of a string, and whether that is all of it. */
export interface Text {
  readonly text: string;
  readonly isWhole: boolean;
}

function declaredBy(node: Node): string[] {
  if ("params" in node && Array.isArray(node.params)) {
    return [...(node.params as Node[]), "id" in node ? node.id : null].flatMap(namesIn);
  }
  if (node.type === "VariableDeclarator" || node.type === "ClassDeclaration") return namesIn(node.id);
  if (node.type === "CatchClause") return namesIn(node.param);
  return node.type.startsWith("Import") && "local" in node ? namesIn(node.local) : [];
}

function isReference(node: Node, parent: Node | undefined): boolean {
  if (!parent || (parent.type.startsWith("TS") && !("expression" in parent))) return false;
  if (parent.type.startsWith("Import")) return parent.type === "ImportExpression";
  if (parent.type === "ExportSpecifier") return parent.local === node;
  if (parent.type === "MemberExpression") return parent.computed || node === parent.object;
  if ("key" in parent && "computed" in parent && !parent.computed)
    return node !== parent.key || ("value" in parent && node === parent.value);
  return !("id" in parent && parent.id === node);
}

function addTo(map: Map<string, Node[]>, name: string, node: Node): void {
  if (!map.get(name)?.push(node)) map.set(name, [node]);
}

/** Parses a file. One with a syntax error is left to the bundler, which reports it. */
export function readModule(job: Job, file: string, code: string): Module | undefined {
  const isPlain = /\.(?:c?js)$|[/\\][^./\\]+$/.test(file);
  let parsed = parseSync(file, code, { preserveParens: false });
  // CommonJS may `return` at its top level.
  if (isPlain && parsed.errors.length > 0)
    parsed = parseSync(file, code, { preserveParens: false, sourceType: "commonjs" });
  if (parsed.errors.length > 0) return undefined;
  const parents = parentsIn(parsed.program);
  const [declarations, references] = [new Map<string, Node[]>(), new Map<string, Node[]>()];
  for (const [node, parent] of parents) {
    for (const name of declaredBy(node)) addTo(declarations, name, node);
    if (node.type === "Identifier" && isReference(node, parent)) addTo(references, node.name, node);
  }
  const isEsm = parsed.module.hasModuleSyntax || /\.m[jt]s$/.test(file);
  return { job, file, code, isEntry: file === job.entry, isEsm, parents, declarations, references, edits: [] };
}

/** The function or file throughout which a declaration may be seen. */
function reachOf({ parents }: Module, declaration: Node, name: string): Node {
  const isOwnName = declaration.type === "FunctionDeclaration" && declaration.id?.name === name;
  let node = (isOwnName && parents.get(declaration)) || declaration;
  for (let outer = parents.get(node); outer && !("params" in node); outer = parents.get(node)) node = outer;
  return node;
}

/** The uses of a name that no function round them declares, nor the file. */
export function globalUses(module: Module, name: string): readonly Node[] {
  const reaches = module.declarations.get(name)?.map((each) => reachOf(module, each, name)) ?? [];
  const uses = module.references.get(name) ?? [];
  return uses.filter((use) => !reaches.some(({ start, end }) => start <= use.start && use.end <= end));
}

/** Whether Node runs the file as an ES module. A bundler also takes `import` in what is compiled to CommonJS. */
export function runsAsEsm({ job, file, isEsm, parents }: Module): boolean {
  if (!isEsm || /\.c[jt]s$/.test(file)) return false;
  return /\.m[jt]s$/.test(file) || job.packageOf(file).manifest.type === "module" || [...parents.keys()].some(isMeta);
}

export const isMeta = (node: Node): boolean => node.type === "MetaProperty" && node.meta.name === "import";

/** The places where a member of a global is used, such as `module.parent`. */
export const globalMembers = (module: Module, name: string, member: string): Node[] =>
  globalUses(module, name)
    .flatMap((use) => module.parents.get(use) ?? [])
    .filter((node) => memberName(node) === member);

export function isAssignedTo({ parents }: Module, node: Node): boolean {
  const parent = parents.get(node);
  return parent?.type === "AssignmentExpression" && parent.left === node;
}

export function onlyDeclaration({ declarations }: Module, name: string): Node | undefined {
  const [first, second] = declarations.get(name) ?? [];
  return second ? undefined : first;
}

/** The name of a function as its module exports it: `join` for `path.join`, `(0, path_1.join)` and a renamed import. */
export function functionName(module: Module, callee: Node | undefined): string | undefined {
  if (callee?.type === "SequenceExpression") return functionName(module, callee.expressions.at(-1));
  if (callee?.type === "MemberExpression") return memberName(callee);
  if (callee?.type !== "Identifier") return undefined;
  const imported = module.declarations.get(callee.name)?.find((node) => node.type === "ImportSpecifier")?.imported;
  return imported?.type === "Identifier" ? imported.name : callee.name;
}

export function memberName(node: Node | undefined): string | undefined {
  return node?.type === "MemberExpression" && !node.computed ? node.property.name : undefined;
}

/** What is known of a string without running the code. */
export function textOf(module: Module, node: Node | null | undefined, depth = 0): Text {
  const joined = (parts: readonly Text[]) =>
    parts.reduce((a, b) => (a.isWhole ? { text: a.text + b.text, isWhole: b.isWhole } : a));
  const inner = (part: Node | null | undefined) => textOf(module, part, depth + 1);
  if (!node || depth > 20) return { text: "", isWhole: false };
  if (node.type === "Literal" && typeof node.value === "string") return { text: node.value, isWhole: true };
  if (node.type === "BinaryExpression" && node.operator === "+") return joined([inner(node.left), inner(node.right)]);
  if (node.type === "TemplateLiteral") return templateText(node, 0, inner);
  if (node.type === "Identifier") {
    const declarator = onlyDeclaration(module, node.name);
    const statement = declarator && module.parents.get(declarator);
    const isConstant = statement?.type === "VariableDeclaration" && statement.kind === "const";
    if (isConstant && declarator?.type === "VariableDeclarator" && declarator.id.type === "Identifier") {
      return inner(declarator.init);
    }
  }
  return { text: "", isWhole: false };
}

/** What is known of a template from one of its literal parts on. */
export function templateText(
  { quasis, expressions }: Extract<Node, { type: "TemplateLiteral" }>,
  from: number,
  read: (node: Node) => Text,
): Text {
  let text = "";
  for (const [at, quasi] of [...quasis.entries()].slice(from)) {
    const expression = expressions[at];
    const value = expression ? read(expression) : { text: "", isWhole: true };
    text += quasi.value.cooked + value.text;
    if (!value.isWhole) return { text, isWhole: false };
  }
  return { text, isWhole: true };
}

/** The comment by which an author says that a line is meant, in our spelling or another bundler's. */
export const MEANT: RegExp = /bunting-ignore|@vite-ignore|webpackIgnore:\s*true/;

/** A node's lines, with the line above if that is a comment. */
export function linesOf({ code }: Module, node: Node): string {
  const lines = code.slice(0, node.start).split("\n");
  const rest = code.slice(node.start, code.indexOf("\n", node.end) + 1 || undefined);
  const above = /^\s*\/[/*]/.test(lines.at(-2) ?? "") ? lines.at(-2) : "";
  return `${above}${lines.at(-1)}${rest}`;
}

export function report(module: Module, node: Node, level: Finding["level"], message: string): void {
  const { job, file, code } = module;
  if (MEANT.test(linesOf(module, node))) return;
  job.findings.push({ level, file, line: code.slice(0, node.start).split("\n").length, message });
}
