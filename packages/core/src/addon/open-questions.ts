import { applyConstraints, isSet } from "../resolve/constraints.js";
import { settle } from "../resolve/entry.js";
import { RANK } from "../resolve/offers.js";
import { validated } from "../resolve/resolve.js";
import { type Entry, isNegated } from "../state/entry.js";
import type { Run } from "../state/run.js";
import { type Fault, isUnmet } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import { rulesOf } from "../tree/rules.js";
import { isRequired, isShadowed } from "../tree/slot.js";

/** A value to ask for. With several `candidates`, which of them to give is asked first. */
export interface Wanted {
  readonly candidates: readonly Slot[];
  /** Why the run cannot go on without it: it is required, a constraint needs it, or it is a `oneOf`. */
  readonly need?: "required" | "constraint" | "one-of";
}

const isForAncestor = ({ line }: Run, slot: Slot) => !!slot.options.local && slot.level !== line.level;

const isGiven = ({ chosen }: Entry) => !!chosen && chosen.rank < RANK.default;

function needsOf(fault: Fault): Wanted[] {
  if (fault.code === "missing-flag" || fault.code === "missing-argument")
    return [{ candidates: [fault.slot], need: "required" }];
  const unset = "members" in fault ? fault.members.filter(({ origin }) => !origin).map(({ slot }) => slot) : [];
  if (fault.code !== "one-of") return unset.map((slot) => ({ candidates: [slot], need: "constraint" }));
  const shown = unset.filter(({ options }) => !options.hidden && !options.deprecated && options.prompt !== false);
  return [{ candidates: shown.length > 0 ? shown : unset, need: "one-of" }];
}

/** Whether a flag that excludes this one is set. */
function hasRival(run: Run, slot: Slot): boolean {
  return rulesOf(run.line.level).some(
    ({ kind, slots }) =>
      (kind === "exclusive" || kind === "oneOf") &&
      slots.includes(slot) &&
      slots.some((other) => isSet(run.entries.get(other) as Entry)),
  );
}

/** What to ask for next, in the order declared. There is nothing if no answers could make the run go on. */
export function nextWanted(run: Run, passed: ReadonlySet<Slot>): Wanted | undefined {
  const { faults = [], entries, line } = run;
  if (!faults.every(isUnmet)) return undefined;
  const isOpen = (slot: Slot) => slot.options.prompt !== false && entries.get(slot)?.offers.length === 0;
  const needs = faults.flatMap(needsOf).map((each) => ({ ...each, candidates: each.candidates.filter(isOpen) }));
  if (needs.some(({ candidates }) => candidates.length === 0)) return undefined;
  for (const slot of entries.keys()) {
    const needed = needs.find(({ candidates }) => candidates.includes(slot));
    if (needed) return needed;
    const applies = !isForAncestor(run, slot) && !isShadowed(slot, line.level);
    if (slot.options.prompt && applies && isOpen(slot) && !passed.has(slot) && !hasRival(run, slot))
      return { candidates: [slot] };
  }
  return undefined;
}

/** Works out the constraints and what is missing again, after an answer. No source and no hook is asked again. */
export async function reconsider(run: Run): Promise<Fault[]> {
  const entries = [...run.entries.values()];
  const judged = new Set(entries.map(({ chosen }) => chosen));
  // Left in place, an implied value would imply others in its turn.
  for (const entry of entries) {
    if (!entry.overruled && !entry.offers[0]?.implied) continue;
    if (entry.offers[0]?.implied) entry.offers.shift();
    entry.overruled = false;
    await settle(run, entry);
  }
  const broken = await applyConstraints(run, true);
  const faults: Fault[] = [];
  for (const entry of entries) {
    const { slot, chosen, value } = entry;
    if (!isGiven(entry) && isForAncestor(run, slot)) continue;
    faults.push(...entry.faults);
    if (!isGiven(entry)) {
      if (isRequired(slot)) faults.push({ code: slot.role === "flag" ? "missing-flag" : "missing-argument", slot });
    } else if (chosen && !judged.has(chosen) && entry.faults.length === 0 && !isNegated(entry)) {
      faults.push(...(await validated(slot, value, chosen.origin)));
    }
  }
  return [...faults, ...broken];
}
