import type { Fault } from "../errors/fault.js";
import type { RunScope } from "../resolve/resolver.js";
import type { Host } from "./state.js";

/** Makes the scope of one run. Each distinct warning is added to `warnings` once. */
export function createScope(host: Pick<Host, "env" | "cwd" | "signal">, warnings: Fault[] = []): RunScope {
  const warned = new Set<string>();
  return {
    env: host.env,
    cwd: host.cwd,
    get signal() {
      return host.signal;
    },
    warn(message) {
      if (!warned.has(message)) warnings.push({ code: "worded", problem: { code: "warning", message } });
      warned.add(message);
    },
  };
}
