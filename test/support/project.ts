import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const repo = fileURLToPath(new URL("../..", import.meta.url));

const made: string[] = [];
afterAll(() => {
  for (const dir of made.splice(0)) rmSync(dir, { recursive: true, force: true });
});

/** A temporary folder with these files in it. It is removed when the test file ends. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "bunting-")));
  made.push(dir);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

/** A temporary ESM project in which every built package, and each of the root's dev dependencies, can be imported. */
export function project(files: Record<string, string | Uint8Array> = {}) {
  const dir = folder({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(dir, "node_modules"));
  symlinkSync(join(repo, "packages"), join(dir, "node_modules/@bunting"));
  mkdirSync(join(dir, "node_modules/.bin"));
  symlinkSync(join(repo, "packages/build/dist/bunting.js"), join(dir, "node_modules/.bin/bunting"));
  for (const name of readdirSync(join(repo, "node_modules"))) {
    if (!/^(\.|@bunting)/.test(name)) symlinkSync(join(repo, "node_modules", name), join(dir, "node_modules", name));
  }
  return dir;
}
