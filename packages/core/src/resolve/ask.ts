import type { ConfigResolver, Found } from "../base/resolver.js";
import type { Entry } from "../state/entry.js";
import type { Run } from "../state/run.js";
import { configKeysOf, takesTable } from "../tree/config-keys.js";
import type { Fault } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import { isShadowed, takesConfig } from "../tree/slot.js";
import { answered, configKey, type FlagNames, flagNames, sourceKey, toOffer } from "./answers.js";
import { attempt, type Failures } from "./attempt.js";
import { RANK } from "./offers.js";
import type { OpenConfig } from "./open-config.js";
import { isShutOut } from "./trust.js";
import { checkKeys } from "./unknown-keys.js";

const doubting = () => import("./doubts.js");

const settable = ({ entries, line }: Run): Slot[] =>
  [...entries.keys()].filter((slot) => takesConfig(slot) && !isShadowed(slot, line.level));

const isTable = ({ value }: Found): boolean =>
  typeof value === "object" && !!value && !Array.isArray(value) && !(value instanceof Date);

/** Makes a function that asks resolvers for one flag, in order. Those from `ownFrom` on are the run's own, and trusted. */
function asker(run: Run, failures: Failures, thorough: boolean | undefined, ownFrom = Infinity) {
  const flags = flagNames(settable(run));
  const answersOf = async (
    resolver: ConfigResolver,
    slot: Slot,
    key: readonly string[],
    command: readonly string[],
  ) => {
    const askWith = async (names: FlagNames) =>
      answered(
        resolver,
        await attempt(failures, () => resolver(configKey(slot, key, run.line.level, command, names), run.scope)),
      );
    const answers = await askWith(flags);
    if (takesTable(slot) || !answers.some(isTable)) return answers;
    // The table is an error, unless it holds another command's flags. Only now is the rest of the tree needed.
    const longer = await (await doubting()).longerFlags(run, key);
    return longer.length > 0 ? askWith(new Map([...flagNames(longer), ...flags])) : answers;
  };
  return async (slot: Slot, resolvers: readonly ConfigResolver[], rank: number): Promise<void> => {
    const entry = run.entries.get(slot) as Entry;
    const isWanted = () => thorough || slot.options.merge || entry.offers.length === 0;
    // A subcommand's section is not for a flag that the subcommand does not have.
    const { path } = slot.options.local ? slot.level : run.line.level;
    const keys = configKeysOf(slot);
    for (const [index, resolver] of resolvers.entries()) {
      if (!isWanted()) return;
      const ask = answersOf.bind(undefined, resolver, slot);
      const key = keys[1] ? await (await import("./renamed.js")).keyInUse(keys, path, ask) : (keys[0] ?? slot.parts);
      for (const found of await ask(key, path)) {
        const untrusted = (found.trusted ?? index >= ownFrom) ? undefined : (found.pickedBy ?? found.origin);
        let offer = toOffer(slot, found, { rank: rank + index / resolvers.length, key: key.join("."), untrusted });
        if (offer && found.holdsSecret) (await doubting()).markFilledIn(run, found, offer);
        if (offer && isShutOut(run, entry, offer)) continue;
        if (found.doubts && isWanted()) offer = await (await doubting()).weigh(run, entry, found, offer);
        if (offer) entry.offers.push(offer);
      }
    }
  };
}

/** Asks each flag's own `sources`. */
export async function askSources(run: Run, failures: Failures, thorough: boolean | undefined): Promise<void> {
  const ask = asker(run, failures, thorough);
  for (const slot of run.entries.keys()) await ask(slot, slot.options.sources ?? [], RANK.sources);
}

/** Asks config for every flag that may take it, and returns the faults of the keys that config holds. */
export async function askConfig(
  run: Run,
  { layers, keys, ownFrom }: OpenConfig,
  failures: Failures,
  thorough: boolean | undefined,
): Promise<Fault[]> {
  const ask = asker(run, failures, thorough, ownFrom);
  for (const slot of settable(run)) await ask(slot, layers, RANK.config);
  const held = layers.flatMap((layer, index) => keys[index]?.map((key) => sourceKey(layer, key)) ?? []);
  return held.length > 0 ? checkKeys(run, held) : [];
}
