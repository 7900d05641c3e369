import { join } from "node:path";
import { runCommand } from "@bunting/testing";
import { tally } from "../src/tally.js";

export const demo = join(import.meta.dirname, "..");
/** A slow test runs these tests again, on the demo as `bunting build` makes it. */
export const built = process.env.BUILT_DEMO ?? join(demo, "dist/main.js");

/** Runs tally in process, with the folder as its home too. */
export const runTally = (cwd: string, line: string, { env = {}, ...options } = {}) =>
  runCommand(tally, line.split(" ").filter(Boolean), { cwd, env: { HOME: cwd, ...env }, ...options });

export async function json(...[cwd, line, options]: Parameters<typeof runTally>) {
  return JSON.parse((await runTally(cwd, `${line} --format json`, options)).stdout);
}
