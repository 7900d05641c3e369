import type { Run } from "../run/state.js";
import type { Slot } from "../tree/slot.js";
import { type Conversion, convert, emptyValue, type Offer } from "../values/convert.js";
import { declaredItems } from "../values/items.js";
import { RANK } from "./offers.js";

/** A flag or an argument on its way to a value. */
export interface Entry extends Conversion {
  readonly slot: Slot;
  /** What its sources hold, highest first. A plain run stops asking at the first. */
  readonly offers: Offer[];
  /** The offer that `value` was made from. */
  chosen?: Offer | undefined;
  /** An exclusive flag from a higher source has sent this one back to its default. */
  overruled?: boolean;
  /** Its default, once that has been asked for. */
  fallback?: Promise<Offer | undefined>;
}

export async function defaultOffer({ scope }: Run, slot: Slot): Promise<Offer | undefined> {
  const declared = slot.options.default;
  const value = typeof declared === "function" ? await declared(scope) : declared;
  if (value === undefined) return undefined;
  return { items: declaredItems(slot, value), origin: { kind: "default", name: "default" }, rank: RANK.default };
}

/** Gives an entry the value of its highest offer, or of its default. Nothing is converted twice. */
export async function settle(run: Run, entry: Entry): Promise<void> {
  const { slot } = entry;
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
