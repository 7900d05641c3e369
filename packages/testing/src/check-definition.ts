import type { RootCommand, run } from "@bunting/core";
import { findMistakes } from "@bunting/core/addon";

/**
 * Checks every command of a program, lazy ones too, and rejects with a list of all the mistakes.
 * A run checks only the commands on its path, so call this in one test.
 */
export async function checkDefinition(root: Parameters<typeof run>[0]): Promise<void> {
  const mistakes = await findMistakes(root as RootCommand);
  if (mistakes.length > 0) {
    throw Object.assign(new Error(mistakes.join("\n")), { name: "DefinitionError", code: "faulty-definition" });
  }
}
