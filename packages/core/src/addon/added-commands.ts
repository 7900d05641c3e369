import type { FileScope } from "../base/home.js";
import type { RootCommand } from "../definition/command-types.js";
import { emptyLine, type Line } from "../parse/line.js";
import { startRun } from "../run/start.js";
import type { Level } from "../tree/model.js";
import { quietHost } from "./surroundings.js";
import { typedLine } from "./typed-line.js";

// After a word that names an added command, a line may be the program's own: `lint docs src`.

export interface ProgramsLine {
  readonly line: Line;
  /** Whether the next word keeps the line with the added command. It is absent once the line is the program's. */
  isForAdded?(word: string): boolean;
}

/** The word that a run on these words would take for the program's argument, though it names an added command. */
async function yielded(root: RootCommand, words: readonly string[], scope: FileScope): Promise<string | undefined> {
  const line = await typedLine(root, words, scope);
  if (line.named.path.length > 1) return undefined;
  const run = startRun(root, quietHost(scope), line);
  const { faults } = line;
  Object.assign(run.scope, { skips: scope.skips });
  await (await import("../run/yielding.js")).reconsider(run, words);
  return line.faults === faults ? undefined : line.words[0];
}

/** The line as the program's own, if it is that, or the word under the cursor can make it so. */
export async function programsLine(
  root: RootCommand,
  top: Level,
  [words, partial]: readonly [readonly string[], string],
  scope: FileScope,
): Promise<ProgramsLine | undefined> {
  const settled = await yielded(root, words, scope);
  const name = settled ?? (partial[0] === "-" ? undefined : await yielded(root, [...words, "./any/path"], scope));
  if (name === undefined) return undefined;
  const line = await (await import("../parse/dialect.js")).parseInDialect(emptyLine(top), words, scope, name);
  if (settled) return { line };
  return { line, isForAdded: await (await import("../run/yielding.js")).meantFor(top, name) };
}
