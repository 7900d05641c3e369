import { hasBuiltIn } from "../parse/line.js";
import { resolve } from "../resolve/resolve.js";
import { hookInput } from "../state/input.js";
import type { Run } from "../state/run.js";
import type { Level } from "../tree/model.js";
import { checkpoint } from "./checkpoint.js";

/** Gives a word that names no command, and those after it, to the `onUnknownCommand` hook of a level. */
export async function handOver(run: Run, owner: Level, name: string, rest: string[]): Promise<void> {
  const { line } = run;
  const { faults } = line;
  if (line.purpose === "help" || hasBuiltIn(line) || faults.some(({ code }) => code !== "unknown-command")) {
    await checkpoint(run, faults);
  }
  // The required flags are those of a command that is not going to run.
  const missing = ["missing-flag", "missing-argument", "one-of"];
  const wrong = (await resolve(run)).filter(({ code }) => !missing.includes(code));
  await checkpoint(run, wrong);
  const result = await owner.definition.onUnknownCommand?.(name, rest, hookInput(run, owner));
  await checkpoint(run, result === false ? faults : []);
}
