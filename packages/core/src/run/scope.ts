import type { RunScope } from "../resolve/resolver.js";
import type { Host } from "./state.js";

/** Makes the scope of one run. `onWarning` hears each distinct warning once. */
export function createScope(
  host: Pick<Host, "env" | "cwd" | "signal">,
  onWarning: (message: string) => void,
): RunScope {
  const warned = new Set<string>();
  return {
    env: host.env,
    cwd: host.cwd,
    get signal() {
      return host.signal;
    },
    warn(message) {
      if (!warned.has(message)) onWarning(message);
      warned.add(message);
    },
  };
}
