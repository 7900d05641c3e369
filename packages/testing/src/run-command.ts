import { Readable } from "node:stream";
import { type InputStream, type RunOptions, run } from "@bunting/core";
import { withRespondent } from "@bunting/core/addon";
import { type ScriptedAnswer, script } from "./script.js";

/** The options of `run`, less the output streams. The environment is empty unless set. */
export interface RunCommandOptions extends Omit<RunOptions, "stdin" | "stdout" | "stderr"> {
  /** What the command reads from standard input. */
  readonly stdin?: string | Uint8Array | InputStream | undefined;
  /**
   * Answers to the program's questions, in order, in place of a terminal. `""` takes the default.
   * The run rejects if there is one too few or too many.
   */
  readonly answers?: readonly ScriptedAnswer[] | undefined;
  /** Makes both output streams look like a terminal. */
  readonly isTTY?: boolean | undefined;
  /** That terminal's width. */
  readonly columns?: number | undefined;
}

/** What a user would have seen. */
export interface CommandResult {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  /** What the action returned, or a list of what it yielded. It is there only for a command with `output`. */
  readonly result?: unknown;
}

function capture({ isTTY = false, columns }: RunCommandOptions) {
  const chunks: Buffer[] = [];
  const write = (chunk: string | Uint8Array) => chunks.push(Buffer.from(chunk));
  return { write, isTTY, columns, text: () => Buffer.concat(chunks).toString() };
}

/**
 * Runs a program in this process, and collects what it writes to the `stdout` and `stderr` of its input.
 * Output from `console.log` goes to the real console.
 */
export async function runCommand(
  root: Parameters<typeof run>[0],
  argv: readonly string[] = [],
  options: RunCommandOptions = {},
): Promise<CommandResult> {
  const { stdin: given = "" } = options;
  const isData = typeof given === "string" || given instanceof Uint8Array;
  const stdin = isData ? Readable.from([Buffer.from(given)], { objectMode: false }) : given;
  const [stdout, stderr] = [capture(options), capture(options)];
  const dialogue = options.answers && script(options.answers, stderr);
  const program = dialogue ? withRespondent(root, dialogue.respondent) : root;
  const { exitCode, error: _printed, ...outcome } = await run(program, argv, { ...options, stdin, stdout, stderr });
  dialogue?.finish(stderr.text());
  return { exitCode, stdout: stdout.text(), stderr: stderr.text(), ...outcome };
}
