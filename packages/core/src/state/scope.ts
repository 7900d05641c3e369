import type { RunScope } from "../base/resolver.js";
import type { Fault } from "../tree/fault.js";
import type { Host } from "./host.js";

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
