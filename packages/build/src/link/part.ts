// Turns a chunk from an ES module into a function that takes a `Link`. No bundler writes CommonJS with top-level
// `await`, and V8's cache is open only to scripts. The bundler's chunks are regular: imports first, and one list of exports.
import type { OutputChunk } from "rolldown";
import { type ESTree, parseSync } from "rolldown/utils";
import { applyEdits, assignedBy, type Edit, insert, LINK, type Node, parentsIn, replace } from "../syntax.js";

/** The chunks of a bundle, by the specifier that imports each. */
export type Chunks = ReadonlyMap<string, OutputChunk>;

/** The variable for a default export, which is how the bundler gives a CommonJS file's exports. */
const DEFAULT = `${LINK}Default`;

const quoted = JSON.stringify;
const nameOf = (name: ESTree.ModuleExportName) => (name.type === "Identifier" ? name.name : name.value);

export const partName = ({ fileName }: OutputChunk): string => fileName.replace(/\.mjs$/, "");

/** What an import takes: each variable with the name of its export, or with none for the whole namespace. */
type Taken = readonly (readonly [local: string, imported: string | undefined])[];

function takeFromPart(chunk: OutputChunk, taken: Taken): string {
  const name = quoted(partName(chunk));
  const named = taken.flatMap(([local, imported]) =>
    imported === undefined ? [] : { local, index: chunk.exports.indexOf(imported) },
  );
  const indexes = [...new Set(named.map(({ index }) => index))];
  const cases = indexes.map((index) => {
    const locals = named.filter((each) => each.index === index).map(({ local }) => local);
    return `case ${index}: return ${locals.join(" = ")} = ${LINK}Value;`;
  });
  const write = `(${LINK}Index, ${LINK}Value) => { switch (${LINK}Index) { ${cases.join(" ")} } }`;
  const wholes = taken.filter(([, imported]) => imported === undefined);
  return [
    `await ${LINK}.take(${name}, ${quoted(indexes)}, ${write});`,
    ...wholes.map(([local]) => `${local} = await ${LINK}.part(${name});`),
  ].join(" ");
}

function takeFromOutside(specifier: string, attributes: readonly ESTree.ImportAttribute[], taken: Taken): string {
  const names = taken.flatMap(([, imported]) => imported ?? []);
  const options = { with: Object.fromEntries(attributes.map(({ key, value }) => [nameOf(key), value.value])) };
  const need = `await ${LINK}.need(${[specifier, names, ...(attributes.length > 0 ? [options] : [])].map((each) => quoted(each))})`;
  const copies = taken.map(
    ([local, name]) => `${local} = ${LINK}Exports${name === undefined ? "" : `[${quoted(name)}]`};`,
  );
  return `{ const ${LINK}Exports = ${need}; ${copies.join(" ")} }`;
}

/** The code that does a chunk's static imports, and the variable behind each of its exports. */
function readLinks(statements: readonly Node[], chunks: Chunks) {
  const imports: string[] = [];
  const locals = new Map<string, string>();
  const take = ({ value }: ESTree.StringLiteral, attributes: readonly ESTree.ImportAttribute[], taken: Taken) => {
    const chunk = chunks.get(value);
    if (taken.length > 0) imports.push(`var ${taken.map(([local]) => local).join(", ")};`);
    imports.push(chunk ? takeFromPart(chunk, taken) : takeFromOutside(value, attributes, taken));
  };
  const passOn = (exported: ESTree.ModuleExportName) => {
    const local = `${LINK}Passed${locals.size}`;
    locals.set(nameOf(exported), local);
    return local;
  };

  for (const node of statements) {
    if (node.type === "ImportDeclaration") {
      const importedBy = (each: ESTree.ImportDeclarationSpecifier) =>
        each.type === "ImportSpecifier"
          ? nameOf(each.imported)
          : each.type === "ImportDefaultSpecifier"
            ? "default"
            : undefined;
      take(
        node.source,
        node.attributes,
        node.specifiers.map((each) => [each.local.name, importedBy(each)]),
      );
    } else if (node.type === "ExportAllDeclaration") {
      const { source, exported, attributes } = node;
      if (exported) take(source, attributes, [[passOn(exported), undefined]]);
      else imports.push(`${LINK}.giveAll(await ${LINK}.load(${quoted(source.value)}));`);
    } else if (node.type === "ExportNamedDeclaration" && !node.declaration) {
      const { source, specifiers, attributes } = node;
      if (source)
        take(
          source,
          attributes,
          specifiers.map(({ local, exported }) => [passOn(exported), nameOf(local)]),
        );
      else for (const { local, exported } of specifiers) locals.set(nameOf(exported), nameOf(local));
    } else if (node.type === "ExportDefaultDeclaration") {
      locals.set("default", DEFAULT);
    } else {
      throw new Error(`The bundler wrote an ${node.type} of a kind that cannot be linked`);
    }
  }
  return { imports, locals };
}

/** Tells importers of each assignment to an export. One to an inner variable of the same name only repeats the news. */
function announce(node: Node, parent: Node | undefined, indexes: readonly number[]): Edit[] {
  const calls = indexes.map((index) => `${LINK}.changed(0, ${index})`).join(", ");
  if (node.type === "ForInStatement" || node.type === "ForOfStatement") {
    return [insert(node.body.start, `{ ${calls}; `), insert(node.body.end, " }")];
  }
  if (parent?.type === "ExpressionStatement") return [insert(node.end, `, ${calls}`)];
  return indexes.flatMap((index) => [insert(node.start, `${LINK}.changed(`), insert(node.end, `, ${index})`)]);
}

/** The text of a `Part`. Its first line is new, and each line of the chunk follows in order. */
export function partOf(chunk: OutputChunk, chunks: Chunks): string {
  const { program } = parseSync(chunk.fileName, chunk.code, { sourceType: "module" });
  const statements = program.body.filter(({ type }) => /^(?:Import|Export)/.test(type));
  const { imports, locals } = readLinks(statements, chunks);
  const names = chunk.exports.filter((name) => !name.startsWith("*"));
  const indexesOf = new Map<string | undefined, number[]>();
  for (const [index, name] of names.entries()) {
    indexesOf.set(locals.get(name), [...(indexesOf.get(locals.get(name)) ?? []), index]);
  }

  const edits = [...statements, ...(program.hashbang ? [program.hashbang] : [])].map((node) =>
    node.type === "ExportDefaultDeclaration"
      ? replace({ start: node.start, end: node.start + "export default".length }, `var ${DEFAULT} =`)
      : replace(node, ""),
  );
  const endings: Edit[] = [];
  for (const [node, parent] of parentsIn(program)) {
    if (node.type === "MetaProperty" && node.meta.name === "import") edits.push(replace(node, `${LINK}.meta()`));
    if (node.type === "ImportExpression") {
      const target = node.source.type === "Literal" ? chunks.get(String(node.source.value)) : undefined;
      const keyword = { start: node.start, end: node.start + "import".length };
      edits.push(
        target ? replace(node, `${LINK}.part(${quoted(partName(target))})`) : replace(keyword, `${LINK}.load`),
      );
    }
    const indexes = assignedBy(node).flatMap((name) => indexesOf.get(name) ?? []);
    // Where two assignments end together, the inner one's text must come first.
    if (indexes.length > 0) endings.unshift(...announce(node, parent, indexes));
  }

  const cases = names.map((name, index) => `case ${index}: return ${locals.get(name)};`);
  const give = `${LINK}.give(${quoted(names)}, (${LINK}Index) => { switch (${LINK}Index) { ${cases.join(" ")} } });`;
  const body = applyEdits(chunk.code, [...edits, ...endings]);
  return `(async function (${LINK}) { "use strict"; ${give} ${imports.join(" ")}\n${body}\n})`;
}
