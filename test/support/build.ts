import { cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { node } from "./process.js";
import { folder, repo } from "./project.js";

/** Runs `bunting build`. */
export const build = (cwd: string, ...words: string[]) =>
  node([join(repo, "packages/build/dist/bunting.js"), "build", ...words], { cwd });

/** Builds with no warning, and gives a copy of the output in a folder with no node_modules round it. */
export async function buildAlone(cwd: string, ...words: string[]) {
  expect(await build(cwd, ...words)).toMatchObject({ exitCode: 0, stderr: "" });
  const alone = folder();
  cpSync(join(cwd, "dist"), alone, { recursive: true });
  return alone;
}

/** The paths of all files below a folder. */
export const filesIn = (dir: string) =>
  readdirSync(dir, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(dir, name)).isFile())
    .sort();

export const contentsOf = (dir: string) =>
  Object.fromEntries(filesIn(dir).map((name) => [name, readFileSync(join(dir, name), "latin1")]));

/** The files of an installed package. */
export const installed = (name: string, files: Record<string, string>, manifest = {}) =>
  Object.fromEntries(
    Object.entries({ "package.json": JSON.stringify({ name, version: "1.0.0", ...manifest }), ...files }).map(
      ([file, content]) => [`node_modules/${name}/${file}`, content],
    ),
  );
