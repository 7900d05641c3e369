// Builds every package and runs the tests, which use the built packages. Arguments go to vitest.
import { spawnSync } from "node:child_process";
import { prepare, root, scriptArguments } from "./workspace.js";

prepare();
const vitest = ["node_modules/vitest/vitest.mjs", "run", ...scriptArguments()];
process.exitCode = spawnSync(process.execPath, vitest, { cwd: root, stdio: "inherit" }).status ?? 1;
