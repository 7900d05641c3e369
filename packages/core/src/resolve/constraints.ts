import type { Entry } from "../state/entry.js";
import type { Run } from "../state/run.js";
import type { Fault } from "../tree/fault.js";
import type { Rule } from "../tree/model.js";

function isSet({ offers, overruled, slot, value }: Entry): boolean {
  return offers.length > 0 && !overruled && !(slot.type === "boolean" && value === false);
}

/**
 * Marks the exclusive flags that a higher source overrules, and returns the constraints that are still broken.
 * Unless `certain`, a source has failed, so no flag is reported as missing.
 */
export function applyConstraints({ line, entries }: Run, certain: boolean): Fault[] {
  const rules = line.level.active.flatMap((level) => level.rules);
  const membersOf = (rule: Rule) => rule.slots.map((slot) => entries.get(slot) as Entry);
  const rankOf = (entry: Entry) => entry.offers[0]?.rank as number;

  // Highest first, so that a flag that is itself overruled cannot overrule another.
  const ranked = [...entries.values()].filter(isSet).sort((a, b) => rankOf(a) - rankOf(b));
  for (const winner of ranked) {
    for (const rule of rules) {
      if (winner.overruled || rule.kind === "together" || !rule.slots.includes(winner.slot)) continue;
      for (const other of membersOf(rule)) if (isSet(other) && rankOf(other) > rankOf(winner)) other.overruled = true;
    }
  }

  return rules.flatMap((rule): Fault[] => {
    const members = membersOf(rule).map((entry) => ({
      slot: entry.slot,
      origin: isSet(entry) ? entry.offers[0]?.origin : undefined,
    }));
    const count = members.filter(({ origin }) => origin).length;
    // A subcommand cannot be asked for its ancestor's local flags.
    const demands = certain && !rule.slots.some((slot) => slot.options.local && slot.level !== line.level);
    const broken =
      rule.kind === "together"
        ? demands && count > 0 && count < members.length
        : count > 1 || (rule.kind === "oneOf" && demands && count === 0);
    return broken ? [{ code: rule.kind === "oneOf" ? "one-of" : rule.kind, members }] : [];
  });
}
