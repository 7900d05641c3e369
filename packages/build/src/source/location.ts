import { existsSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { isOurs } from "../bundle/packages.js";
import { isWithin, portable } from "../paths.js";
import { type Edit, insert, LINK, type Node, replace } from "../syntax.js";
import { type Resolved, readMadeRequire, readRequire, readResolve, replaceUse } from "./imports.js";
import {
  functionName,
  globalMembers,
  globalUses,
  isAssignedTo,
  isMeta,
  type Module,
  memberName,
  report,
  runsAsEsm,
} from "./module.js";
import { canShip, ship } from "./ship.js";
import { endsOf, type Place } from "./trail.js";

/** The place that a member of `import.meta` gives. */
function placeOf({ file }: Module, node: Node, member: string | undefined): Place[] {
  if (member === "url") return [{ node, path: file, form: "href" }];
  if (member === "filename") return [{ node, path: file, form: "path" }];
  return member === "dirname" ? [{ node, path: dirname(file), form: "path" }] : [];
}

function placesFromMeta(module: Module, meta: Node): Place[] {
  const parent = module.parents.get(meta);
  if (parent?.type === "MemberExpression") return placeOf(module, parent, memberName(parent));
  if (parent?.type === "VariableDeclarator" && parent.id.type === "ObjectPattern") {
    return parent.id.properties.flatMap((property) => {
      if (property.type !== "Property" || property.value.type !== "Identifier") return [];
      const uses = module.references.get(property.value.name)?.filter((use) => use !== property.value) ?? [];
      return uses.flatMap((use) => placeOf(module, use, functionName(module, property.key)));
    });
  }
  return placeOf(module, meta, "url");
}

/** The places that the module may read, and the calls of `resolve` among them. */
function survey(module: Module, starts: readonly Place[], metas: readonly Node[]) {
  const calledOnModule = globalMembers(module, "module", "require").filter((use) => {
    const call = module.parents.get(use);
    return call?.type === "CallExpression" && call.callee === use;
  });
  // The bundler's `module` has no `require`.
  for (const use of calledOnModule) module.edits.push(replace(use, "require"));
  const requires = [...globalUses(module, "require"), ...calledOnModule];
  const resolved: Resolved[] = requires.flatMap((use) => readRequire(module, use, false));
  const read: Place[] = [];
  for (const end of starts.flatMap((start) => endsOf(module, start))) {
    const call = module.parents.get(end.node);
    if (call?.type !== "CallExpression" || functionName(module, call.callee) !== "createRequire") read.push(end);
    else if (end.path === module.file) resolved.push(...readMadeRequire(module, call));
    else report(module, call, "warning", "what this `require` loads is not bundled; make it from import.meta.url");
  }
  const places = [
    ...resolved.map((each) => ({ ...each, form: "path" as const })),
    ...metas
      .flatMap((meta) => module.parents.get(meta) ?? [])
      .flatMap((member) => (memberName(member) === "resolve" ? readResolve(module, member) : []))
      .map((each) => ({ ...each, form: "href" as const })),
  ];
  const shippable = (list: readonly Place[]) => list.filter((place) => canShip(module, place));
  // What a module looks for round itself, in a way that cannot be followed, is most often its package.json.
  const manifest = join(module.job.packageOf(module.file).folder, "package.json");
  const search = module.isEntry ? undefined : read.find(({ path }) => isWithin(path, module.file));
  const guessed = search && existsSync(manifest) ? [{ ...search, path: manifest }] : [];
  return { read: [...shippable(read), ...guessed], resolved: shippable(places) };
}

const metaAt = (name: string, path: string) =>
  `${LINK}.meta(${JSON.stringify(name + (path.endsWith(sep) ? "/" : ""))})`;

/** Has an expression give a place among the shipped files. One that may give something else is tested as it runs. */
function redirect({ file }: Module, { node, path, form, isUnsure }: Place, name: string): Edit[] {
  const member = form === "path" ? "filename" : "url";
  const text = `${metaAt(name, path)}.${member}`;
  const value = form === "url" ? `new URL(${text})` : text;
  if (!isUnsure) return [replace(node, value)];
  // The built file's folder is two above `files`.
  const built = path === file ? `${LINK}.meta()` : metaAt(posix.join("../..", portable(dirname(file), path)), path);
  return [insert(node.start, `((it) => String(it) === ${built}.${member} ? ${value} : it)(`), insert(node.end, ")")];
}

/** Where a CommonJS file asks for its own path or folder. */
function locationUses(module: Module): { use: Node; member: string }[] {
  const uses = {
    filename: [...globalUses(module, "__filename"), ...globalMembers(module, "module", "filename")],
    dirname: [...globalUses(module, "__dirname"), ...globalMembers(module, "module", "path")],
  };
  return Object.entries(uses).flatMap(([member, nodes]) =>
    nodes.filter((use) => !isAssignedTo(module, use)).map((use) => ({ use, member })),
  );
}

/**
 * Ships the files that a module reads relative to itself, and gives it a location from which it finds them. The entry
 * keeps the built file's, so there each expression that leads to a shipped file is given the other location instead.
 */
export function relocate(module: Module): void {
  const { job, file, isEntry, edits } = module;
  const metas = [...module.parents.keys()].filter(isMeta);
  const variables = locationUses(module);
  const starts = [
    ...metas.flatMap((meta) => placesFromMeta(module, meta)),
    ...variables.flatMap(({ use, member }) => placeOf(module, use, member)),
  ];
  const { read, resolved } = isOurs(job.packageOf(file)) ? { read: [], resolved: [] } : survey(module, starts, metas);
  const nameOf = ship(module, [...read, ...resolved]);

  for (const place of [...resolved, ...(isEntry ? read.flatMap(({ base }) => base ?? []) : [])]) {
    edits.push(...redirect(module, place, nameOf(place.path)));
  }
  const own = isEntry ? `${LINK}.meta()` : metaAt(nameOf(file), file);
  for (const meta of metas) edits.push(replace(meta, own));
  // An ES module has neither variable, and code that runs as both kinds tests for that.
  if (runsAsEsm(module)) return;
  for (const { use, member } of variables) edits.push(replaceUse(module, use, `${own}.${member}`));
}
