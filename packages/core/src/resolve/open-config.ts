import type { ConfigResolver, SourceKey } from "../base/resolver.js";
import { guardSecrets } from "../state/guard-secrets.js";
import { hookInput } from "../state/input.js";
import type { Run } from "../state/run.js";
import { attempt, type Failures } from "./attempt.js";
import { settle } from "./entry.js";

/** The sources of a run's config, highest first, with the keys that each of them holds. */
export interface OpenConfig {
  readonly layers: ConfigResolver[];
  readonly keys: (readonly (string | SourceKey)[])[];
  /** Where the layers of the run's own `config` option start. */
  ownFrom?: number;
}

/** Calls the `config` hooks, child first, and opens the resolvers that they name. */
export async function openConfig(run: Run, failures: Failures): Promise<OpenConfig> {
  const { line, scope, entries } = run;
  const { active } = line.level;
  const config: OpenConfig = { layers: [], keys: [] };
  const open = (resolver: ConfigResolver | undefined): Promise<unknown> =>
    attempt(failures, async () => {
      if (resolver?.layers) for (const layer of await resolver.layers(scope)) await open(layer);
      else if (resolver) {
        config.keys.push((await resolver.keys?.(scope)) ?? []);
        config.layers.push(resolver);
      }
    });

  const hooked = active.filter(({ definition }) => definition.config).reverse();
  // A default that throws matters only if config does not replace it, and then it throws again later.
  if (hooked.length > 0) for (const entry of entries.values()) await settle(run, entry).catch(() => {});
  await guardSecrets(run);
  for (const level of hooked)
    await open(await attempt(failures, () => level.definition.config?.(hookInput(run, level))));
  config.ownFrom = config.layers.length;
  if (!active[0]?.definition.standalone) await open(run.host.config);
  return config;
}
