import type { ConfigResolver, RunScope, SourceKey } from "../base/resolver.js";
import { sourceKey } from "../resolve/answers.js";
import type { Run } from "../state/run.js";

/** Takes the keys out of the sources of many runs, so that a document is gone through once and not for each command. */
export function keyCollector(): { attach(run: Run, wanted: boolean): Run; keys(): SourceKey[] } {
  const lists = new Map<readonly (string | SourceKey)[], ConfigResolver>();
  let isWanted = false;
  const tapped = (resolver: ConfigResolver | undefined): ConfigResolver | undefined => {
    if (!resolver) return undefined;
    const tap: ConfigResolver = (key, scope) => resolver(key, scope);
    const layers = async (scope: RunScope) => (await resolver.layers?.(scope))?.map(tapped);
    const keys = async (scope: RunScope) => {
      const list = await resolver.keys?.(scope);
      if (list && isWanted) lists.set(list, resolver);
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
    keys: () => [...lists].flatMap(([list, resolver]) => list.map((key) => sourceKey(resolver, key))),
  };
}
