import type { CommandInput } from "@bunting/core";
import { askForValues, askToConfirm, type Respondent } from "@bunting/core/addon";

/** The person at the terminal, if there is one. */
function person(input: CommandInput): Respondent | undefined {
  const { env } = input;
  if (env.CI || !input.stderr.isTTY) return undefined;
  const [stdin, stderr] = [input.stdin as NodeJS.ReadStream, input.stderr as NodeJS.WriteStream];
  // Without raw mode a secret would be echoed.
  if (!stdin.isTTY || typeof stdin.setRawMode !== "function" || !stdin.readable) return undefined;
  return async (question, signal) => (await import("./person.js")).askPerson(question, { stdin, stderr, env, signal });
}

export const ask = (input: CommandInput): Promise<void> => askForValues(input, person(input));

export const confirm = (input: CommandInput): Promise<void> => askToConfirm(input, person(input));
