import type { RootCommand } from "../definition/command.js";
import { workingFolder } from "../process/system.js";
import { pipeline } from "./pipeline.js";
import type { RunOptions, RunResult } from "./state.js";

/**
 * Runs a program on the given words without touching the process: no exit, no signal handler, no standard stream.
 * It resolves, even when the command fails. For a real program use `main`.
 */
export function run(root: RootCommand, argv: readonly string[], options: RunOptions = {}): Promise<RunResult> {
  const nowhere = { write: () => true };
  let signal: AbortSignal | undefined;
  return pipeline(root, argv, {
    env: options.env ?? {},
    cwd: options.cwd ?? workingFolder(),
    config: options.config,
    help: options.help,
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
}
