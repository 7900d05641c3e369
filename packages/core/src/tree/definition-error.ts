import { fullName } from "./full-name.js";
import type { Level } from "./model.js";

export function faultyCommand(level: Level, mistake: string): string {
  return `faulty definition of "${fullName(level)}": ${mistake}`;
}

/** An error for the author of a program, with one mistake on each line. */
function definitionError(lines: readonly string[]): Error {
  return Object.assign(new Error(lines.join("\n")), { name: "DefinitionError", code: "faulty-definition" });
}

/** Throws the mistakes in a command's definition, if there are any. */
export function refuseMistakes(level: Level, mistakes: readonly string[]): void {
  if (mistakes.length > 0) throw definitionError(mistakes.map((mistake) => faultyCommand(level, mistake)));
}
