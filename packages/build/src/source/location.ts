import { existsSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { isOurs } from "../bundle/packages.js";
import { isWithin } from "../paths.js";
import { LINK, type Node, replace } from "../syntax.js";
import { type Resolved, readMadeRequire, readRequire, readResolve, replaceUse } from "./imports.js";
import { functionName, globalUses, type Module, memberName, report } from "./module.js";
import { canShip, ship } from "./ship.js";
import { endsOf, type Place } from "./trail.js";

const isMeta = (node: Node) => node.type === "MetaProperty" && node.meta.name === "import";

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
  const resolved: Resolved[] = globalUses(module, "require").flatMap((use) => readRequire(module, use, false));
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

/**
 * Ships the files that a module reads relative to itself, and gives it a location from which it finds them. The entry
 * keeps the built file's, so there each expression that leads to a shipped file is given the other location instead.
 */
export function relocate(module: Module): void {
  const { job, file, isEntry, edits } = module;
  const metas = [...module.parents.keys()].filter(isMeta);
  const variables = ["filename", "dirname"].flatMap((member) =>
    globalUses(module, `__${member}`).map((use) => ({ use, member })),
  );
  const starts = [
    ...metas.flatMap((meta) => placesFromMeta(module, meta)),
    ...variables.flatMap(({ use, member }) => placeOf(module, use, member)),
  ];
  const { read, resolved } = isOurs(job.packageOf(file)) ? { read: [], resolved: [] } : survey(module, starts, metas);
  const nameOf = ship(module, [...read, ...resolved]);

  const metaOf = (path: string) => `${LINK}.meta(${JSON.stringify(nameOf(path) + (path.endsWith(sep) ? "/" : ""))})`;
  for (const { node, path, form } of [...resolved, ...(isEntry ? read.flatMap(({ base }) => base ?? []) : [])]) {
    const value = `${metaOf(path)}.${form === "path" ? "filename" : "url"}`;
    edits.push(replace(node, form === "url" ? `new URL(${value})` : value));
  }
  const own = isEntry ? `${LINK}.meta()` : metaOf(file);
  for (const meta of metas) edits.push(replace(meta, own));
  // An ES module has neither variable, and code that runs as both kinds tests for that.
  const isCommonJs = !module.isEsm || (metas.length === 0 && job.packageOf(file).manifest.type !== "module");
  if (isCommonJs) for (const { use, member } of variables) edits.push(replaceUse(module, use, `${own}.${member}`));
}
