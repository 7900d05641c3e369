import type { ConfigResolver, Env } from "../base/resolver.js";
import type { RunningCommand } from "../definition/command-types.js";
import type { Line } from "../parse/line.js";
import { detachedHost } from "../run/detached-host.js";
import { outerRun } from "../run/start.js";
import type { Host } from "../state/host.js";

/** What values are resolved against. A handler's own input is one of these. */
export interface Surroundings {
  readonly env?: Env | undefined;
  readonly cwd?: string | undefined;
  readonly signal?: AbortSignal | undefined;
  /** A config source that ranks below those of every command. */
  readonly config?: ConfigResolver | undefined;
  /** The run that is asking. Its `config` option applies, and so do the ancestors' flags that were typed in it. */
  readonly command?: RunningCommand | undefined;
}

/** A host on which hooks can be called and print nothing. */
export function quietHost(surroundings: Surroundings): Host {
  const asking = outerRun(surroundings)?.host;
  const { env, cwd, config } = surroundings;
  const options = {
    env,
    cwd,
    config,
    get stdin() {
      return asking?.stdin;
    },
    get signal() {
      // Reading a handler's own `signal` would promise that the handler stops by itself.
      return asking?.signal ?? surroundings.signal;
    },
  };
  return detachedHost(options, asking);
}

/** Adds to a line the flags that the asking run was given for commands that the two share. */
export function carryOver(line: Line, surroundings: Surroundings): void {
  for (const [typed, mentions] of outerRun(surroundings)?.line.mentions ?? []) {
    const level = line.level.lineage[typed.level.path.length];
    const slot = level?.command === typed.level.command && level.flags.find(({ name }) => name === typed.name);
    if (slot && typed.role === "flag") line.mentions.set(slot, [...mentions, ...(line.mentions.get(slot) ?? [])]);
  }
}
