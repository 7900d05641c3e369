import { type CommandInput, formatProblem, type Problem } from "@bunting/core";
import { printableValue, problemLine, type TextStyle, textStyle } from "@bunting/help";
import { type Shorten, shortener } from "./paths.js";

/** The part of a handler's input that these commands use. */
export type Input = Pick<CommandInput, "command" | "env" | "cwd" | "stdout" | "stderr">;

/** How text for people is laid out on standard output. */
export interface Page {
  readonly style: TextStyle;
  readonly shorten: Shorten;
}

export function pageOf(input: Input): Page {
  const { env, stdout } = input;
  // A pipe has no width, and whoever searches the output wants each value on one line.
  const columns = stdout.columns ?? (stdout.isTTY ? undefined : Infinity);
  return { style: textStyle({}, { env, isTTY: !!stdout.isTTY, columns }), shorten: shortener(input) };
}

export function printJson({ stdout }: Input, data: unknown): void {
  // JSON leaves some control characters as they are.
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = JSON.stringify(data, null, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped);
  stdout.write(`${text}\n`);
}

export function printProblems(
  { stderr, env }: Input,
  heading: "error" | "warning",
  problems: readonly Problem[],
): void {
  const style = textStyle({}, { env, isTTY: !!stderr.isTTY });
  const lines = problems.map((problem) => `${problemLine(heading, printableValue(formatProblem(problem)), style)}\n`);
  if (lines.length > 0) stderr.write(lines.join(""));
}
