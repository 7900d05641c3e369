import { command } from "@bunting/core";
import { withPrompts } from "@bunting/prompt";
import { type RunCommandOptions, runCommand } from "@bunting/testing";

/** A program that asks, and whose action does nothing. */
export const asking = (options: object) => withPrompts(command({ name: "app", run() {}, ...options }));

/** Runs a program with these answers. Returns what its action saw, without the two flags of `withPrompts`. */
export async function answered(options: object, answers, argv: string[] = [], more: RunCommandOptions = {}) {
  let seen = {};
  const run = ({ flags: { yes: _yes, noInput: _noInput, ...flags }, args, origins }) => {
    seen = { flags, args, origins };
  };
  const result = await runCommand(asking({ ...options, run }), argv, { answers, ...more });
  const questions = result.stderr.match(/(?<=^\? ).*/gm) ?? [];
  return { ...result, ...seen, questions };
}
