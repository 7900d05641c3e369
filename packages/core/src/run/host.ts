import { workingFolder } from "../process/system.js";
import { RUN } from "./input.js";
import type { Host, Run, RunOptions, Supervisor } from "./state.js";

/** The run that is going on, where a handler has given its own input as the options. */
export function outerRun(options: object): Run | undefined {
  return Reflect.get(Reflect.get(options, "command") ?? {}, RUN);
}

/** A host of these options alone. What they leave out comes from the outer run's, or is empty. */
export function detachedHost(options: RunOptions, outer: Host | undefined, supervisor?: Supervisor): Host {
  const nowhere = { write: () => true };
  let signal: AbortSignal | undefined;
  return {
    supervisor,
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
  };
}
