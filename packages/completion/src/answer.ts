import type { CommandInput } from "@bunting/core";
import { parseUnfinished } from "@bunting/core/addon";
import { candidates } from "./candidates.js";
import {
  ANSWER_COMMAND,
  type Answer,
  readRequest,
  readWants,
  WANTS_VARIABLE,
  WORDS_VARIABLE,
  writeAnswer,
} from "./exchange.js";
import { asker, explain } from "./functions.js";

/** Answers one Tab. Whatever goes wrong, there is an answer, though it may be empty. */
export async function answer(input: CommandInput): Promise<void> {
  const { cwd, env, command } = input;
  const debug = (message: string) => {
    // As core reads it, and as each script does.
    if (!["", "0", "false"].includes(env.BUNTING_DEBUG ?? "")) input.stderr.write(`\ncompletion: ${message}\n`);
  };
  const { words, partial } = readRequest(env[WORDS_VARIABLE] ?? "");
  const wants = readWants(env[WANTS_VARIABLE] ?? "");
  let found: Answer = { prefix: "", offers: [] };
  try {
    const line = await parseUnfinished(command.root, words, partial, { allNames: wants.others, cwd, env });
    found = await candidates(line, partial, wants, asker(line, input, debug));
  } catch (error) {
    debug(explain(error));
  }
  const { stdout } = input;
  stdout.write(writeAnswer(found));
  // A timer or a socket that the author's code left open would keep a process behind for each Tab.
  // Under Deno, `env` may be a view of the process's own.
  const isOwnProcess = env === process.env || process.argv.includes(ANSWER_COMMAND);
  if (isOwnProcess && stdout === process.stdout) process.stdout.write("", () => process.exit(0));
}
