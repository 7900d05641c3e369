import type { RootCommand } from "../definition/command.js";
import { workingFolder } from "../process/system.js";
import { RUN } from "./input.js";
import { nestedSupervisor } from "./nested.js";
import { pipeline } from "./pipeline.js";
import type { Host, RunOptions, RunResult } from "./state.js";

/**
 * Runs a program on the given words without touching the process: no exit, no signal handler, no standard stream.
 * It resolves, even when the command fails. For a real program use `main`.
 */
export async function run(root: RootCommand, argv: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const nowhere = { write: () => true };
  let signal: AbortSignal | undefined;
  // A handler's own input may serve as the options, to run another command within its run.
  const outer: Host | undefined = Reflect.get(Reflect.get(options, "command") ?? {}, RUN)?.host;
  const result = await pipeline(root, argv, {
    supervisor: outer?.supervisor && nestedSupervisor(outer, outer.supervisor),
    env: options.env ?? {},
    cwd: options.cwd ?? workingFolder(),
    config: options.config ?? outer?.config,
    help: options.help ?? outer?.help,
    get signal() {
      signal ??= options.signal ?? new AbortController().signal;
      return signal;
    },
    get stdin() {
      return options.stdin ?? (async function* () {})();
    },
    get stdout() {
      return options.stdout ?? nowhere;
    },
    get stderr() {
      return options.stderr ?? nowhere;
    },
  });
  if (outer?.supervisor?.reason) throw outer.supervisor.reason;
  return result;
}
