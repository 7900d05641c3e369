import { isWindows, workingFolder } from "../base/system.js";
import type { Program, RootCommand } from "../definition/command-types.js";
import { pipeline } from "../run/pipeline.js";
import type { RunOptions } from "../state/host.js";
import { guardStreams } from "./streams.js";
import { supervise } from "./supervisor.js";

/** The options of `run`, each of which is the process's own unless set. */
export interface MainOptions extends RunOptions {
  /** The words to read in place of the process's arguments. */
  readonly argv?: readonly string[] | undefined;
  /** `false` leaves signals to the author. `graceMs` is how long every command gets to stop. */
  readonly signals?: false | { readonly graceMs?: number | undefined } | undefined;
}

/**
 * Runs a program as this process: its arguments, environment, streams, signals and exit code.
 * A run that fails ends the process once its output is written. One that succeeds lets it end by itself.
 */
export async function main(root: Program, options: MainOptions = {}): Promise<void> {
  const supervisor = supervise(options.signals, options.signal);
  const flush = guardStreams(supervisor.pipeClosed);
  let env = options.env ?? process.env;
  if (process.versions.deno || (isWindows && options.env)) env = (await import("../state/environment.js")).adapted(env);
  const { exitCode } = await pipeline(root as RootCommand, options.argv ?? process.argv.slice(2), {
    env,
    cwd: options.cwd ?? workingFolder(),
    config: options.config,
    help: options.help,
    supervisor,
    isMain: true,
    get signal() {
      return supervisor.signal;
    },
    get stdin() {
      return options.stdin ?? process.stdin;
    },
    get stdout() {
      return options.stdout ?? process.stdout;
    },
    get stderr() {
      return options.stderr ?? process.stderr;
    },
  });
  if (!supervisor.finish() && exitCode === 0) return;
  if (exitCode !== 0) process.exitCode = exitCode;
  await flush();
  await supervisor.catchUp();
  supervisor.end();
  // While the program's own signal listeners finish, what follows `main` must not run.
  await new Promise(() => {});
}
