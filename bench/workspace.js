import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { LIMIT_PACKAGE } from "./programs.js";

export const repo = fileURLToPath(new URL("..", import.meta.url));

/** A temporary project with the built packages and the peers installed, each as a plain folder, as npm lays them out. */
export function createProject() {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "bunting-bench-")));
  process.on("exit", () => rmSync(dir, { recursive: true, force: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  };
  write("package.json", '{ "type": "module" }');
  write("node_modules/limit/package.json", '{ "type": "module", "exports": "./index.js" }');
  write("node_modules/limit/index.js", LIMIT_PACKAGE);
  for (const name of readdirSync(join(repo, "packages"))) {
    for (const part of ["package.json", "dist"]) {
      const source = join(repo, "packages", name, part);
      if (existsSync(source)) cpSync(source, join(dir, "node_modules/@bunting", name, part), { recursive: true });
    }
  }
  for (const name of ["cac", "citty", "gunshi", "@stricli/core", "commander", "yaml"]) {
    cpSync(realpathSync(join(repo, "bench/node_modules", name)), join(dir, "node_modules", name), { recursive: true });
  }
  // These have dependencies of their own, which only their places in the store can find.
  symlinkSync(realpathSync(join(repo, "node_modules/cosmiconfig")), join(dir, "node_modules/cosmiconfig"));
  cpSync(realpathSync(join(repo, "node_modules/zod")), join(dir, "node_modules/zod"), { recursive: true });
  symlinkSync(realpathSync(join(repo, "bench/node_modules/yargs")), join(dir, "node_modules/yargs"));
  return { dir, write };
}
