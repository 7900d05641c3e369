import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { describe, expect, test } from "vitest";
import { repo } from "./support/project.js";

// Programs written against these signatures must keep working. Add to them, and never take away or narrow.
// `npm test -- test/api.test.ts --update` records an addition.

const entries = readdirSync(join(repo, "packages")).flatMap((name) => {
  const { exports } = JSON.parse(readFileSync(join(repo, "packages", name, "package.json"), "utf8"));
  // The subpaths of cli only re-export, which its own tests hold.
  const subpaths = Object.keys(exports).filter((path) => path === "." || (name !== "cli" && path !== "./package.json"));
  return subpaths.map((path) => ({ id: name + path.slice(1), folder: join(repo, "packages", name), ...exports[path] }));
});

describe.each(entries)("$id", ({ id, folder, types, default: code }) => {
  const source = ts.createSourceFile(types, readFileSync(join(folder, types), "utf8"), ts.ScriptTarget.Latest, true);
  const exported = source.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause?.elements ?? []);

  test("its declarations are as recorded, with no `any`", async () => {
    const printed = ts.createPrinter({ removeComments: true }).printFile(source).replaceAll("    ", "  ");
    expect(printed).not.toMatch(/\bany\b/);
    await expect(printed).toMatchFileSnapshot(`api/${id.replace("/", "-")}.txt`);
  });

  if (id === "cli") return;

  test("it exports what it declares and no more, each with TSDoc", async () => {
    const declared = new Map(
      source.statements.map((node) => [
        (ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node).name?.text,
        node,
      ]),
    );
    const own = exported
      .map(({ name, propertyName }) => ({ name: name.text, node: declared.get((propertyName ?? name).text) }))
      .filter(({ node }) => node);
    const values = own.filter(({ node }) => !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node));
    // Core's other files take code from its first through one export, which has no type and is no API.
    const keys = Object.keys(await import(join(folder, code))).filter((key) => id !== "core" || key !== "__internal");
    expect(keys.sort()).toEqual(values.map(({ name }) => name).sort());
    expect(own.filter(({ node }) => !node.jsDoc).map(({ name }) => name)).toEqual([]);
  });
});
