import type { RunningCommand } from "../definition/input.js";
import type { Line } from "../parse/parse.js";
import { workingFolder } from "../process/system.js";
import type { ConfigResolver, Env, RunScope, SourceKey } from "../resolve/resolver.js";
import { RUN } from "../run/input.js";
import type { Host, Run } from "../run/state.js";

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

function askingRun({ command }: Surroundings): Run | undefined {
  return command && Reflect.get(command, RUN);
}

/** A host on which hooks can be called and print nothing. */
export function quietHost(surroundings: Surroundings): Host {
  const asking = askingRun(surroundings)?.host;
  const nowhere = { write: () => true };
  let signal: AbortSignal | undefined;
  return {
    env: surroundings.env ?? {},
    cwd: surroundings.cwd ?? workingFolder(),
    config: surroundings.config ?? asking?.config,
    help: asking?.help,
    stdout: nowhere,
    stderr: nowhere,
    get stdin() {
      return asking?.stdin ?? (async function* () {})();
    },
    get signal() {
      // Reading a handler's own `signal` would promise that the handler stops by itself.
      signal ??= asking?.signal ?? surroundings.signal ?? new AbortController().signal;
      return signal;
    },
  };
}

/** Adds to a line the flags that the asking run was given for commands that the two share. */
export function carryOver(line: Line, surroundings: Surroundings): void {
  for (const [typed, mentions] of askingRun(surroundings)?.line.mentions ?? []) {
    const level = line.level.lineage[typed.level.path.length];
    const slot = level?.command === typed.level.command && level.flags.find(({ name }) => name === typed.name);
    if (slot && typed.role === "flag") line.mentions.set(slot, [...mentions, ...(line.mentions.get(slot) ?? [])]);
  }
}

/** Takes the keys out of the sources of many runs, so that a document is gone through once and not for each command. */
export function keyCollector(): { attach(run: Run, wanted: boolean): Run; keys(): SourceKey[] } {
  const lists = new Map<readonly (string | SourceKey)[], string>();
  let isWanted = false;
  const tapped = (resolver: ConfigResolver | undefined): ConfigResolver | undefined => {
    if (!resolver) return undefined;
    const tap: ConfigResolver = (key, scope) => resolver(key, scope);
    const layers = async (scope: RunScope) => (await resolver.layers?.(scope))?.map(tapped);
    const keys = async (scope: RunScope) => {
      const list = await resolver.keys?.(scope);
      if (list && isWanted) lists.set(list, resolver.name || "config");
      return [];
    };
    Object.defineProperty(tap, "name", { value: resolver.name });
    return Object.assign(tap, resolver.layers ? { layers } : { keys });
  };
  return {
    /** Each run's command must be new to the collector, and come after its ancestors. */
    attach(run, wanted) {
      const { host, line } = run;
      const { definition } = line.level;
      isWanted = wanted;
      // A level belongs to the walk that made it, so the author's definition stays as it is.
      if (definition.config) {
        const config: typeof definition.config = async (input) => tapped(await definition.config?.(input));
        Object.assign(line.level, { definition: { ...definition, config } });
      }
      return { ...run, host: Object.create(host, { config: { value: tapped(host.config) } }) };
    },
    keys: () =>
      [...lists].flatMap(([list, name]) =>
        list.map((key) => (typeof key === "string" ? { path: key.split("."), origin: { kind: "config", name } } : key)),
      ),
  };
}
