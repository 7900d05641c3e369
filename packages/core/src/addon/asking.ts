// Every Tab loads the add-on subpath, so the dialogue itself is loaded when it is called.
import type { CommandInput, Program } from "../definition/command-types.js";
import type { Respondent } from "./question.js";
import { STAND_IN } from "./stand-in.js";

/**
 * For `prompts.ask`: asks for each value that is missing or has `prompt`, and gives the run the answers.
 * It asks nothing under `--no-input` or `--json`, or if anything else is wrong.
 */
export async function askForValues(input: CommandInput, respondent: Respondent | undefined): Promise<void> {
  await (await import("./dialogue.js")).fillIn(input, respondent);
}

/** For `prompts.confirm`: returns if the line has `--yes` or the answer is yes, and otherwise throws what ends the run. */
export async function askToConfirm(input: CommandInput, respondent: Respondent | undefined): Promise<void> {
  await (await import("./dialogue.js")).confirm(input, respondent);
}

/**
 * A copy of a program whose questions go to `respondent` in place of the terminal, those of nested runs too.
 *
 * @example
 * await run(withRespondent(root, ({ kind }) => (kind === "confirm" ? askTheClient() : undefined)), argv);
 */
export function withRespondent<Root extends Program>(root: Root, respondent: Respondent): Root {
  return { ...root, definition: { ...root.definition, [STAND_IN]: respondent } };
}
