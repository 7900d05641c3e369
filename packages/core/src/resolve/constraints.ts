import { type Entry, isNegated } from "../state/entry.js";
import type { Run } from "../state/run.js";
import type { Fault, Member } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import { type Rule, rulesOf } from "../tree/rules.js";
import { declaredItems, type Offer } from "../values/items.js";
import { settle } from "./entry.js";
import { isShutOut } from "./trust.js";

export function isSet(entry: Entry): boolean {
  const { offers, overruled, slot, value } = entry;
  return offers.length > 0 && !overruled && !(slot.type === "boolean" && value === false) && !isNegated(entry);
}

const rankOf = (entry: Entry) => entry.offers[0]?.rank as number;

const entryOf = ({ entries }: Run, slot: Slot) => entries.get(slot) as Entry;

function memberOf(run: Run, slot: Slot): Member {
  const entry = entryOf(run, slot);
  return { slot, origin: isSet(entry) ? entry.offers[0]?.origin : undefined };
}

/** Sends each exclusive flag that a higher source overrules back to its default. */
async function overrule(run: Run, rules: readonly Rule[]): Promise<void> {
  // Highest first, so that a flag that is itself overruled cannot overrule another.
  const ranked = [...run.entries.values()].filter(isSet).sort((a, b) => rankOf(a) - rankOf(b));
  for (const winner of ranked) {
    for (const { slots } of rules) {
      if (winner.overruled || !slots.includes(winner.slot)) continue;
      for (const other of slots.map((slot) => entryOf(run, slot))) {
        // What may not set a flag may not take its value away either.
        const isBarred = other.slot.options.trustedOnly && winner.offers[0]?.untrusted;
        if (isSet(other) && rankOf(other) > rankOf(winner) && !isBarred) other.overruled = true;
      }
    }
  }
  for (const entry of ranked) if (entry.overruled) await settle(run, entry);
}

/** Gives flags the values that others imply. All are worked out before any is given, so they do not chain. */
async function imply(run: Run, rules: readonly Rule[]): Promise<Fault[]> {
  const wanted = rules
    .flatMap((rule) => {
      if (rule.kind !== "implies" || !isSet(entryOf(run, rule.cause))) return [];
      const { rank, origin, untrusted } = entryOf(run, rule.cause).offers[0] as Offer;
      return rule.slots.map((slot, at) => {
        const value = rule.values[at];
        const offer = { items: declaredItems(slot, value), origin, rank, untrusted, implied: true };
        return { entry: entryOf(run, slot), value, by: memberOf(run, rule.cause), offer };
      });
    })
    .filter(({ entry, offer }) => entry.offers.length === 0 || entry.overruled || rankOf(entry) > offer.rank)
    .filter(({ entry, offer }) => !isShutOut(run, entry, offer))
    .sort((a, b) => a.offer.rank - b.offer.rank);

  const faults: Fault[] = [];
  for (const each of wanted) {
    const { entry, value, offer } = each;
    const first = wanted.find((other) => other.entry === entry) ?? each;
    if (first === each) {
      entry.offers.unshift(offer);
      entry.overruled = false;
      await settle(run, entry);
    } else if (
      first.offer.rank === offer.rank &&
      !process.getBuiltinModule("node:util").isDeepStrictEqual(first.value, value)
    ) {
      faults.push({ code: "conflicting-implications", slot: entry.slot, members: [first.by, each.by] });
    }
  }
  return faults;
}

/** The fault for a rule that is broken. Unless `certain`, a source has failed, so no flag is reported as missing. */
function breach(run: Run, rule: Rule, certain: boolean): Fault[] {
  const members = rule.slots.map((slot) => memberOf(run, slot));
  const count = members.filter(({ origin }) => origin).length;
  // A subcommand cannot be asked for its ancestor's local flags.
  const demands = certain && !rule.slots.some((slot) => slot.options.local && slot.level !== run.line.level);
  switch (rule.kind) {
    case "exclusive":
      return count > 1 ? [{ code: "exclusive", members }] : [];
    case "oneOf":
      return count > 1 || (demands && count === 0) ? [{ code: "one-of", members }] : [];
    case "together":
      return demands && count > 0 && count < members.length ? [{ code: "together", members }] : [];
    case "requires": {
      const [cause, lacking] = [memberOf(run, rule.cause), members.filter(({ origin }) => !origin)];
      return demands && cause.origin && lacking.length > 0 ? [{ code: "requires", members: [cause, ...lacking] }] : [];
    }
    case "implies":
      return [];
  }
}

/** Settles the exclusive flags, then gives the implied values, and returns the constraints that are broken. */
export async function applyConstraints(run: Run, certain: boolean): Promise<Fault[]> {
  const rules = rulesOf(run.line.level);
  const excluding = rules.filter(({ kind }) => kind === "exclusive" || kind === "oneOf");
  await overrule(run, excluding);
  const clashes = new Map(excluding.map((rule) => [rule, breach(run, rule, certain)]));
  const conflicts = await imply(run, rules);
  return [...rules.flatMap((rule) => clashes.get(rule) ?? breach(run, rule, certain)), ...conflicts];
}
