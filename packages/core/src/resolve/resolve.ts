import type { Origin } from "../base/origin.js";
import { type Entry, isNegated } from "../state/entry.js";
import { guardSecrets } from "../state/guard-secrets.js";
import type { Run } from "../state/run.js";
import type { Fault } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import { isRequired } from "../tree/slot.js";
import { emptyValue } from "../values/convert.js";
import type { Failures } from "./attempt.js";
import { settle } from "./entry.js";
import { directOffers, RANK } from "./offers.js";
import { openConfig } from "./open-config.js";

export interface ResolveOptions {
  /** Asks every source, also below the one that wins. */
  readonly thorough?: boolean | undefined;
  /** Asks no resolver and calls no author's function but parsers. */
  readonly offline?: boolean | undefined;
}

/** Asks every resolver, and returns the faults of the keys that config holds. With no source, nothing is loaded. */
async function askResolvers(run: Run, failures: Failures, thorough: boolean | undefined): Promise<Fault[]> {
  const asking = () => import("./ask.js");
  const hasSources = [...run.entries.keys()].some(({ options }) => options.sources);
  if (hasSources) await (await asking()).askSources(run, failures, thorough);
  const config = await openConfig(run, failures);
  return config.layers.length > 0 ? (await asking()).askConfig(run, config, failures, thorough) : [];
}

/** The fault for a required value that nothing gave, unless another fault may be the cause. */
function missing({ line }: Run, slot: Slot, certain: boolean): Fault[] {
  if (line.faults.some((fault) => (fault as { slot?: Slot }).slot === slot)) return [];
  if (slot.role === "argument")
    return line.passedOver.length > 0 || (slot.options.config && !certain) ? [] : [{ code: "missing-argument", slot }];
  return certain && !(slot.options.local && slot.level !== line.level) ? [{ code: "missing-flag", slot }] : [];
}

/** The fault that a flag's own `validate` finds in a value. */
export async function validated(slot: Slot, value: unknown, origin: Origin): Promise<Fault[]> {
  const message = await slot.options.validate?.(value);
  return typeof message === "string" ? [{ code: "failed-validation", message, slot, origin }] : [];
}

/** Fills `run.entries` from every source, in order of priority, and returns all that is wrong with the values. */
export async function resolve(run: Run, { thorough, offline }: ResolveOptions = {}): Promise<Fault[]> {
  const { line } = run;
  const { active, args } = line.level;
  const slots = active.flatMap((level) => level.flags).concat(args);
  const entries = slots.map((slot): Entry => {
    const entry = { slot, offers: directOffers(slot, line, run.scope.env), value: emptyValue(slot), faults: [] };
    run.entries.set(slot, entry);
    return entry;
  });

  const failures: Failures = [];
  const hasResolvers =
    run.host.config || active.some((level) => level.definition.config) || slots.some((slot) => slot.options.sources);
  const unknownKeys = hasResolvers && !offline ? await askResolvers(run, failures, thorough) : [];
  for (const entry of entries) {
    const fallback = entry.slot.options.default;
    if (entry.offers.length > 0 || (fallback !== undefined && !(offline && typeof fallback === "function")))
      await settle(run, entry);
  }
  await guardSecrets(run);
  const certain = failures.length === 0;
  const broken = active.some((level) => level.definition.constraints)
    ? await (await import("./constraints.js")).applyConstraints(run, certain)
    : [];

  const faults: (readonly Fault[])[] = [failures];
  for (const entry of entries) {
    const { slot, chosen } = entry;
    // A default such as a file that must exist is no concern of a subcommand that does not have the flag.
    if (!(slot.options.local && slot.level !== line.level && chosen?.rank === RANK.default)) faults.push(entry.faults);
    if (chosen && chosen.rank < RANK.default) {
      const { origin } = chosen;
      if (slot.options.deprecated) run.warnings.push({ code: "deprecated-flag", slot, origin });
      if (slot.options.validate && !offline && entry.faults.length === 0 && !isNegated(entry))
        faults.push(await validated(slot, entry.value, origin));
    } else if (isRequired(slot)) faults.push(missing(run, slot, certain));
  }
  return faults.flat().concat(unknownKeys, broken);
}
