import { workingFolder } from "../base/system.js";
import type { Host, RunOptions, Supervisor } from "../state/host.js";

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
