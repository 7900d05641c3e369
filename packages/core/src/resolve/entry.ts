import type { Entry } from "../state/entry.js";
import type { Run } from "../state/run.js";
import type { Slot } from "../tree/model.js";
import { convert, emptyValue } from "../values/convert.js";
import { declaredItems, type Offer } from "../values/items.js";
import { RANK } from "./offers.js";

export async function defaultOffer({ scope }: Run, slot: Slot): Promise<Offer | undefined> {
  const declared = slot.options.default;
  const value = typeof declared === "function" ? await declared(scope) : declared;
  if (value === undefined) return undefined;
  return { items: declaredItems(slot, value), origin: { kind: "default", name: "default" }, rank: RANK.default };
}

/** Gives an entry the value of its highest offer, or of its default. Nothing is converted twice. */
export async function settle(run: Run, entry: Entry): Promise<void> {
  const { slot } = entry;
  if (slot.options.merge && (await (await import("./merge.js")).merge(run, entry))) return;
  let chosen = entry.overruled ? undefined : entry.offers[0];
  if (!chosen && slot.options.default !== undefined) {
    entry.fallback ??= defaultOffer(run, slot);
    chosen = await entry.fallback;
  }
  if (chosen === entry.chosen) return;
  Object.assign(
    entry,
    { chosen },
    chosen ? await convert(slot, chosen, run.scope) : { value: emptyValue(slot), faults: [] },
  );
}
