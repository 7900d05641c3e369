// Checks that the tests can fail: builds core with one mistake at a time, and runs them. The source is not touched.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildPackage } from "../build/build.js";
import { bundleCode } from "../build/code.js";
import { coreHolders } from "../build/sharing.js";
import { prepare, root, scriptArguments } from "../workspace.js";
import { BREAKS } from "./breaks.js";

const core = join(root, "packages/core");
const [copy, dir] = [join(core, ".mutant"), join(core, "dist")];
const [only = ""] = scriptArguments();

function testsPass(...filters) {
  const words = ["node_modules/vitest/vitest.mjs", "run", "--bail=1", "--exclude=**/types.test.ts", ...filters];
  return spawnSync(process.execPath, words, { cwd: root, stdio: "ignore" }).status === 0;
}
// The tests that start processes are slow, so they come second.
const allPass = () =>
  testsPass("packages/core/", "packages/testing/", "--exclude=**/process.test.ts") && testsPass("core/test/process");

prepare();
if (!allPass()) throw new Error("The tests fail with no mistake in core");
try {
  for (const [file, right, wrong] of BREAKS.filter(([name]) => name.includes(only))) {
    cpSync(join(core, "src"), copy, { recursive: true });
    const source = readFileSync(join(copy, file), "utf8");
    if (!source.includes(right)) throw new Error(`${file} no longer has: ${right}`);
    writeFileSync(join(copy, file), source.replace(right, wrong));
    const entries = { index: join(copy, "index.ts"), addon: join(copy, "addon.ts") };
    for (const [name, code] of (await bundleCode(entries, { dir }, { holdersOf: coreHolders })).files)
      writeFileSync(join(dir, name), code);
    const unnoticed = allPass();
    console.log(`${unnoticed ? "UNNOTICED" : "caught   "} ${file}: ${right.split("\n")[0].trim()}`);
    if (unnoticed) process.exitCode = 1;
  }
} finally {
  rmSync(copy, { recursive: true, force: true });
  await buildPackage(core, dir);
}
