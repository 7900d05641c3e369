import type { ConfigResolver } from "../base/resolver.js";
import type { Entry, Run } from "../state/run.js";
import type { Fault } from "../tree/fault.js";
import { isShadowed } from "../tree/slot.js";
import { answeredOffers, configKey, sourceKey } from "./answers.js";
import { attempt, type Failures } from "./attempt.js";
import { RANK } from "./offers.js";
import type { OpenConfig } from "./open-config.js";
import { checkKeys } from "./unknown-keys.js";

async function ask(
  run: Run,
  entry: Entry,
  resolvers: readonly ConfigResolver[],
  rank: number,
  failures: Failures,
  thorough: boolean | undefined,
): Promise<void> {
  const { slot, offers } = entry;
  for (const [index, resolver] of resolvers.entries()) {
    if (offers.length > 0 && !thorough) return;
    const answer = await attempt(failures, () => resolver(configKey(slot, run.line.level), run.scope));
    offers.push(...answeredOffers(slot, resolver, answer, rank + index / resolvers.length));
  }
}

/** Asks each flag's own `sources`. */
export async function askSources(run: Run, failures: Failures, thorough: boolean | undefined): Promise<void> {
  for (const entry of run.entries.values()) {
    await ask(run, entry, entry.slot.options.sources ?? [], RANK.sources, failures, thorough);
  }
}

/** Asks config for every flag that may take it, and returns the faults of the keys that config holds. */
export async function askConfig(
  run: Run,
  { layers, keys }: OpenConfig,
  failures: Failures,
  thorough: boolean | undefined,
): Promise<Fault[]> {
  for (const entry of run.entries.values()) {
    const { role, options } = entry.slot;
    if (role === "flag" && options.config !== false && !isShadowed(entry.slot, run.line.level))
      await ask(run, entry, layers, RANK.config, failures, thorough);
  }
  const held = layers.flatMap((layer, index) => keys[index]?.map((key) => sourceKey(layer, key)) ?? []);
  return held.length > 0 ? checkKeys(run, held) : [];
}
