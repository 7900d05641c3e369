import { isWindows } from "../base/system.js";
import type { RootCommand } from "../definition/command-types.js";
import type { RunOptions, RunResult } from "../state/host.js";
import { detachedHost } from "./detached-host.js";
import { nestedSupervisor } from "./nested.js";
import { pipeline } from "./pipeline.js";
import { outerRun } from "./start.js";

/** Runs a program apart from the process. A program that starts with `main` has no need of this file. */
export async function runDetached(root: RootCommand, argv: readonly string[], options: RunOptions): Promise<RunResult> {
  // A handler's own input may serve as the options, to run another command within its run.
  const outer = outerRun(options)?.host;
  const host = detachedHost(options, outer, outer?.supervisor && nestedSupervisor(outer, outer.supervisor));
  Object.assign(host, { outer: outerRun(options) });
  if (isWindows) Object.assign(host, { env: (await import("../state/environment.js")).adapted(host.env) });
  const result = await pipeline(root, argv, host);
  if (outer?.supervisor?.reason) throw outer.supervisor.reason;
  return result;
}
