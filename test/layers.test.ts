import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import ts from "typescript-5";
import { expect, test } from "vitest";
import { repo } from "./support/project.js";

/** The folders of core. Each may import only from those ahead of it. */
const LAYERS = [
  "base",
  "definition",
  "tree",
  "parse",
  "values",
  "state",
  "resolve",
  "help",
  "report",
  "run",
  "process",
  "addon",
];

/** The files that a source names in any way: imports of values and of types, re-exports and `import()`. */
const importsOf = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => join(dirname(file), fileName).replace(/\.js$/, ".ts"));

function graphOf(name) {
  const src = join(repo, "packages", name, "src");
  const files = readdirSync(src, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return new Map(files.map((file) => [file, importsOf(file, readFileSync(join(src, file), "utf8"))]));
}

function circlesIn(graph) {
  const cleared = new Set();
  const visit = (file, way) => {
    if (way.includes(file)) return [[...way.slice(way.indexOf(file)), file].join(" > ")];
    if (cleared.has(file)) return [];
    cleared.add(file);
    return (graph.get(file) ?? []).flatMap((next) => visit(next, [...way, file]));
  };
  return [...graph.keys()].flatMap((file) => visit(file, []));
}

test.each([
  'import { a } from "../b/c.js";',
  'import type { A } from "../b/c.js";',
  'export type { A } from "../b/c.js";',
  'const load = async () => (await import("../b/c.js")).a;',
  'type A = import("../b/c.js").A;',
])("%s counts as an import, and closes a circle", (text) => {
  const graph = new Map([
    ["a/x.ts", importsOf("a/x.ts", text)],
    ["b/c.ts", ["a/x.ts"]],
  ]);
  expect(circlesIn(graph)).toEqual(["a/x.ts > b/c.ts > a/x.ts"]);
});

test("each folder of core imports only from those above it", () => {
  const graph = graphOf("core");
  const folderOf = (file) => file.split("/")[0];
  // The entries stand below every layer.
  const order = [...LAYERS, "index.ts", "addon.ts"];
  expect(new Set([...graph.keys()].map(folderOf))).toEqual(new Set(order));
  const rank = (file) => order.indexOf(folderOf(file));
  const upward = [...graph].flatMap(([file, imports]) =>
    imports.filter((other) => rank(other) > rank(file)).map((other) => `${file} > ${other}`),
  );
  expect(upward).toEqual([]);
});

test("the architecture page lists the layers in that order", () => {
  const table = /^\| Folder.*?\n\n/ms.exec(readFileSync(join(repo, "docs/architecture.md"), "utf8"))[0];
  expect([...table.matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name)).toEqual(LAYERS);
});

test.each(readdirSync(join(repo, "packages")))("%s has no circle of files", (name) => {
  expect(circlesIn(graphOf(name))).toEqual([]);
});
