import type { Program, RootCommand } from "../definition/command-types.js";
import type { RunOptions, RunResult } from "../state/host.js";
import { detachedHost } from "./detached-host.js";
import { pipeline } from "./pipeline.js";
import { outerRun } from "./start.js";

/**
 * Runs a program on the given words without touching the process: no exit, no signal handler, no standard stream.
 * It resolves, even when the command fails. For a real program use `main`.
 */
export async function run(root: Program, argv: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  // A handler's own input may serve as the options, to run another command within its run.
  const outer = outerRun(options)?.host;
  const supervisor = outer?.supervisor && (await import("./nested.js")).nestedSupervisor(outer, outer.supervisor);
  const result = await pipeline(root as RootCommand, argv, detachedHost(options, outer, supervisor));
  if (outer?.supervisor?.reason) throw outer.supervisor.reason;
  return result;
}
