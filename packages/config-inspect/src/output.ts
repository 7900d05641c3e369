import { type CommandInput, formatProblem, type Problem } from "@bunting/core";
import { printableValue } from "@bunting/help";

/** The part of a handler's input that these commands use. */
export type Input = Pick<CommandInput, "command" | "env" | "cwd" | "stdout" | "stderr">;

export function printJson({ stdout }: Input, data: unknown): void {
  // JSON leaves some control characters as they are.
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const text = JSON.stringify(data, null, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped);
  stdout.write(`${text}\n`);
}

export function printProblems({ stderr }: Input, heading: "error" | "warning", problems: readonly Problem[]): void {
  const lines = problems.map((problem) => `${heading}: ${printableValue(formatProblem(problem))}\n`);
  if (lines.length > 0) stderr.write(lines.join(""));
}
