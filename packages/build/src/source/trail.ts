// Follows a module's own location through the code, to learn which files it reads.
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isWithin } from "../paths.js";
import type { Node } from "../syntax.js";
import {
  functionName,
  isAssignedTo,
  type Module,
  memberName,
  onlyDeclaration,
  type Text,
  templateText,
  textOf,
} from "./module.js";

/** An expression that is known to give a path. */
export interface Place {
  readonly node: Node;
  readonly path: string;
  readonly form: "path" | "href" | "url";
  /** The last expression on the way here that gave the module itself or a folder that holds it. */
  readonly base?: Place | undefined;
  /** A name that is computed follows, so `path` is the folder that it is in. */
  readonly isOpen?: boolean;
  /** The expression may give something else, as `process.env.ROOT ?? __dirname` does. */
  readonly isUnsure?: boolean;
}

type Next = Omit<Place, "base">;

const SAME_VALUE = /^(?:TS(?:As|NonNull|Satisfies)Expression|ChainExpression)$/;
const CHOICE = /^(?:Logical|Conditional)Expression$/;

/** The known part of a path. Of one that goes on, that is what stands ahead of its last slash. */
const knownPart = ({ text, isWhole }: Text) => (isWhole ? text : text.replace(/[^/\\]*$/, ""));

function appended(node: Node, { path, form }: Place, text: Text): Next | undefined {
  if (form !== "path" && !path.endsWith(sep) && !text.text.startsWith("/")) return undefined;
  const whole = knownPart({ ...text, text: path + text.text });
  return { node, path: text.text ? join(whole) : path, form: form === "path" ? form : "href", isOpen: !text.isWhole };
}

function afterCall(module: Module, call: Extract<Node, { callee: unknown }>, place: Place): Next | undefined {
  const { path, form } = place;
  const name = functionName(module, call.callee);
  const [first, ...rest] = call.arguments;
  if (name === "URL") {
    const text = first === place.node ? { text: path.endsWith(sep) ? "./" : "", isWhole: true } : textOf(module, first);
    const target = URL.parse(knownPart(text) || (text.isWhole ? "" : "./"), pathToFileURL(path).href);
    if (target?.protocol !== "file:") return undefined;
    return { node: call, path: fileURLToPath(target), form: "url", isOpen: !text.isWhole };
  }
  if (first !== place.node) return undefined;
  if (name === "fileURLToPath" || name === "realpathSync" || name === "normalize")
    return { node: call, path, form: "path" };
  if (name === "pathToFileURL") return { node: call, path, form: "url" };
  if (name === "String" || name === "decodeURIComponent")
    return { node: call, path, form: form === "url" ? "href" : form };
  if (name === "dirname") return { node: call, path: dirname(path), form };
  if (name !== "join" && name !== "resolve") return undefined;
  let joined = path;
  for (const text of rest.map((part) => textOf(module, part))) {
    joined = (name === "join" ? join : resolve)(joined, knownPart(text));
    if (!text.isWhole) return { node: call, path: joined, form, isOpen: true };
  }
  return { node: call, path: joined, form };
}

/** What the expression round a place makes of it, if that is known. */
function step(module: Module, parent: Node, place: Place): Next | undefined {
  const { node, path } = place;
  if (SAME_VALUE.test(parent.type)) return { ...place, node: parent };
  if (CHOICE.test(parent.type)) return { ...place, node: parent, isUnsure: true };
  if (parent.type === "CallExpression" || parent.type === "NewExpression") return afterCall(module, parent, place);
  if (parent.type === "BinaryExpression" && parent.operator === "+" && parent.left === node) {
    return appended(parent, place, textOf(module, parent.right));
  }
  if (parent.type === "TemplateLiteral" && parent.expressions[0] === node && parent.quasis[0]?.value.raw === "") {
    return appended(
      parent,
      place,
      templateText(parent, 1, (part) => textOf(module, part)),
    );
  }
  const [member, outer] = [memberName(parent), module.parents.get(parent)];
  if (member === "href" || member === "pathname")
    return { node: parent, path, form: member === "href" ? "href" : "path" };
  if (member === "toString" && outer?.type === "CallExpression") return { node: outer, path, form: "href" };
  return undefined;
}

/** The uses of the variable that a declarator makes, and itself if it is exported. None, if they cannot be told apart. */
export function usesOf(module: Module, declarator: Node | undefined): readonly Node[] | undefined {
  if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") return undefined;
  if (!onlyDeclaration(module, declarator.id.name)) return undefined;
  const statement = module.parents.get(declarator);
  const isExported = statement && module.parents.get(statement)?.type === "ExportNamedDeclaration";
  return [...(module.references.get(declarator.id.name) ?? []), ...(isExported ? [declarator] : [])];
}

/** The declarator of the variable that a statement such as `here = value;` sets. */
function variableSetBy(module: Module, node: Node): Node | undefined {
  if (node.type !== "AssignmentExpression" || node.operator !== "=" || node.left.type !== "Identifier")
    return undefined;
  return module.parents.get(node)?.type === "ExpressionStatement" ? onlyDeclaration(module, node.left.name) : undefined;
}

/** Whether a use only looks at the text of a path. */
function isHarmless(module: Module, parent: Node, node: Node): boolean {
  if (parent.type === "ConditionalExpression") return parent.test === node;
  if (parent.type === "LogicalExpression") return parent.operator === "&&" && parent.left === node;
  if (parent.type === "BinaryExpression") return parent.operator !== "+";
  if (parent.type === "UnaryExpression" || parent.type === "IfStatement") return true;
  const name = parent.type === "CallExpression" ? functionName(module, parent.callee) : memberName(parent);
  return /^(?:basename|extname|relative|isAbsolute|startsWith|endsWith|includes|log)$/.test(name ?? "");
}

/** Where a place's value leaves what can be followed: it is handed to some function, stored or returned. */
export function endsOf(module: Module, place: Place, seen: Set<Node> = new Set()): Place[] {
  const parent = module.parents.get(place.node);
  if (!parent || place.isOpen) return [place];
  if (seen.has(place.node) || isHarmless(module, parent, place.node)) return [];
  const further = new Set(seen).add(place.node);
  const uses = usesOf(module, parent);
  if (uses) {
    const reads = uses.filter((use) => !isAssignedTo(module, use));
    const isUnsure = !!place.isUnsure || reads.length < uses.length;
    return reads.flatMap((node) => endsOf(module, { ...place, node, isUnsure }, further));
  }
  // A variable that is set from itself, as in a search upward, is not followed again.
  const later = usesOf(module, variableSetBy(module, parent));
  if (later && !later.some((use) => seen.has(use))) {
    const reads = later.filter((use) => !isAssignedTo(module, use));
    return reads.flatMap((node) => endsOf(module, { ...place, node, isUnsure: true }, further));
  }
  const next = step(module, parent, place);
  if (!next) return [place];
  const base = isWithin(place.path, module.file) ? place : place.base;
  return endsOf(module, { ...next, base, isUnsure: !!(next.isUnsure || place.isUnsure) }, further);
}
