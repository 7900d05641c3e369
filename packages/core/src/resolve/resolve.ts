import { isUsageError } from "../errors/errors.js";
import type { Fault } from "../errors/fault.js";
import { hookInput } from "../run/input.js";
import type { Run } from "../run/state.js";
import { isRequired } from "../tree/slot.js";
import { emptyValue } from "../values/convert.js";
import { type Entry, settle } from "./entry.js";
import { answeredOffers, configKey, directOffers, RANK } from "./offers.js";
import type { ConfigResolver, MaybePromise, SourceKey } from "./resolver.js";

export interface ResolveOptions {
  /** Asks every source, also below the one that wins. */
  readonly thorough?: boolean | undefined;
  /** Asks no resolver and calls no author's function but parsers. */
  readonly offline?: boolean | undefined;
}

/** The faults that sources threw. While there are any, a value that seems missing may not be. */
type Failures = Fault[];

async function attempt<T>(failures: Failures, work: () => MaybePromise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!isUsageError(error)) throw error;
    failures.push(...error.problems.map((problem) => ({ code: "worded", problem }) as const));
    return undefined;
  }
}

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

/** Asks config for every flag that may take it, and returns the keys that config holds. */
async function askConfig(run: Run, failures: Failures, thorough: boolean | undefined): Promise<SourceKey[]> {
  const { line, scope, entries } = run;
  const { active } = line.level;
  const layers: ConfigResolver[] = [];
  const keys: SourceKey[] = [];
  const open = (resolver: ConfigResolver | undefined): Promise<unknown> =>
    attempt(failures, async () => {
      if (!resolver) return;
      if (resolver.layers) {
        for (const layer of await resolver.layers(scope)) await open(layer);
        return;
      }
      const origin = { kind: "config", name: resolver.name || "config" } as const;
      for (const key of (await resolver.keys?.(scope)) ?? []) {
        keys.push(typeof key === "string" ? { path: key.split("."), origin } : key);
      }
      layers.push(resolver);
    });

  const hooked = active.filter(({ definition }) => definition.config).reverse();
  // A default that throws matters only if config does not replace it, and then it throws again below.
  if (hooked.length > 0) for (const entry of entries.values()) await settle(run, entry).catch(() => {});
  for (const level of hooked)
    await open(await attempt(failures, () => level.definition.config?.(hookInput(run, level))));
  if (!active[0]?.definition.standalone) await open(run.host.config);

  for (const entry of entries.values()) {
    const { role, options } = entry.slot;
    if (role === "flag" && options.config !== false) await ask(run, entry, layers, RANK.config, failures, thorough);
  }
  return keys;
}

/** Fills `run.entries` from every source, in order of priority, and returns all that is wrong with the values. */
export async function resolve(run: Run, { thorough, offline }: ResolveOptions = {}): Promise<Fault[]> {
  const { line, scope, entries, warnings } = run;
  const { level } = line;
  const failures: Failures = [];
  const faults: Fault[] = [];

  for (const slot of [...level.active.flatMap(({ flags }) => flags), ...level.args]) {
    const entry = { slot, offers: directOffers(slot, line, scope.env), value: emptyValue(slot), faults: [] };
    entries.set(slot, entry);
    if (slot.options.sources && !offline) await ask(run, entry, slot.options.sources, RANK.sources, failures, thorough);
  }
  if (!offline && (run.host.config || level.active.some(({ definition }) => definition.config))) {
    const keys = await askConfig(run, failures, thorough);
    if (keys.length > 0) faults.push(...(await (await import("./unknown-keys.js")).checkKeys(run, keys)));
  }
  for (const entry of entries.values()) {
    if (offline && !entry.offers[0] && typeof entry.slot.options.default === "function") continue;
    await settle(run, entry);
  }

  const certain = failures.length === 0;
  if (level.active.some(({ rules }) => rules.length > 0)) {
    faults.push(...(await import("./constraints.js")).applyConstraints(run, certain));
    for (const entry of entries.values()) if (entry.overruled) await settle(run, entry);
  }
  const own: Fault[] = [];
  for (const { slot, chosen, faults: refused, value } of entries.values()) {
    const { role, options } = slot;
    own.push(...refused);
    if (chosen && chosen.rank < RANK.default) {
      const { origin } = chosen;
      if (options.deprecated) warnings.push({ code: "deprecated-flag", slot, origin });
      const message = refused.length === 0 && !offline && options.validate && (await options.validate(value));
      if (typeof message === "string") own.push({ code: "failed-validation", message, slot, origin });
    } else if (isRequired(slot) && !line.faults.some((fault) => "slot" in fault && fault.slot === slot)) {
      if (role === "argument") {
        if (!line.skipped) own.push({ code: "missing-argument", slot });
      } else if (certain && !(options.local && slot.level !== level)) own.push({ code: "missing-flag", slot });
    }
  }
  return [...failures, ...own, ...faults];
}
