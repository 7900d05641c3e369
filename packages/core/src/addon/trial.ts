import type { Origin } from "../base/origin.js";
import { wordFaults } from "../report/wording.js";
import { RANK } from "../resolve/offers.js";
import { validated } from "../resolve/resolve.js";
import { type Entry, isNegated } from "../state/entry.js";
import { guardSecrets } from "../state/guard-secrets.js";
import type { Run } from "../state/run.js";
import type { Slot } from "../tree/model.js";
import { convert } from "../values/convert.js";
import type { Item } from "../values/items.js";

export const PROMPTED: Origin = { kind: "argv", name: "prompt" };

/** A flag's entry as an answer would leave it, or why the answer is refused. */
export type Verdict = { readonly entry: Entry } | { readonly problem: string };

/** Converts and validates an answer as a typed value. `part` is what to judge it as, where it is not the whole value. */
export async function tryAnswer(run: Run, slot: Slot, items: readonly Item[], part: Slot = slot): Promise<Verdict> {
  const before = run.entries.get(slot) as Entry;
  const offer = { items, origin: PROMPTED, rank: RANK.argv };
  const entry: Entry = { ...before, offers: [offer, ...before.offers], chosen: offer };
  // If the author's code throws, this entry stays, so that a secret answer is masked in the error.
  run.entries.set(slot, entry);
  await guardSecrets(run);
  Object.assign(entry, await convert(part, offer, run.scope));
  const faults =
    entry.faults.length > 0 || isNegated(entry) ? entry.faults : await validated(part, entry.value, PROMPTED);
  const problems = await wordFaults(run, faults);
  run.entries.set(slot, before);
  return problems.length > 0 ? { problem: problems.map(({ message }) => message).join("\n") } : { entry };
}
