import { completionCommand } from "@bunting/completion";
import { bash } from "@bunting/completion-bash";
import { type RootCommand, run } from "@bunting/core";

export const completion = completionCommand({ shells: [bash] });

/** Runs a program in this process, and returns what it printed. */
export async function call(root: RootCommand, argv: string[], env: Record<string, string> = {}) {
  const printed = { stdout: "", stderr: "" };
  const stream = (name: keyof typeof printed) => ({
    write(text: string | Uint8Array) {
      printed[name] += text;
    },
  });
  const { exitCode } = await run(root, argv, { env, stdout: stream("stdout"), stderr: stream("stderr") });
  return { exitCode, ...printed };
}

/** One exchange, with the request as it is given. */
export const exchange = (root: RootCommand, request: string, env: Record<string, string> = {}) =>
  call(root.withCommands({ completion }), ["completion", "__complete", "--exchange=1"], {
    ...env,
    BUNTING_WORDS: request,
  });

/** The records of the answer to these words, the last of which is under the cursor. */
export async function records(root: RootCommand, words: string[], env?: Record<string, string>) {
  const { stdout } = await exchange(root, words.map((word) => `:${word}`).join("\n"), env);
  return stdout.split("\n").slice(2, -2);
}

/** The whole words that Tab offers at the end of a line, leaving out the `completion` command itself. */
export async function offered(root: RootCommand, line: string | string[], env?: Record<string, string>) {
  const all = await records(root, typeof line === "string" ? line.split(" ") : line, env);
  const fields = all.map((record) => record.split("\t"));
  const prefix = fields.find(([kind]) => kind === "prefix")?.[1] ?? "";
  return fields
    .filter(([kind, value]) => (kind === "word" || kind === "part") && value !== "completion")
    .map(([, value]) => prefix + value);
}
