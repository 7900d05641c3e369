import type { Program, RootCommand } from "../definition/command-types.js";
import type { RunOptions, RunResult } from "../state/host.js";

/**
 * Runs a program on the given words without touching the process: no exit, no signal handler, no standard stream.
 * It resolves, even when the command fails. For a real program use `main`.
 */
export async function run(root: Program, argv: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  return (await import("./detached.js")).runDetached(root as RootCommand, argv, options);
}
