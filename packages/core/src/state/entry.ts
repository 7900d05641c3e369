import type { Slot } from "../tree/model.js";
import type { Conversion, Offer } from "../values/items.js";

/** A flag or an argument on its way to a value. */
export interface Entry extends Conversion {
  readonly slot: Slot;
  /** A hook may replace it. */
  value: unknown;
  /** What its sources hold, highest first. A plain run stops asking at the first. */
  readonly offers: Offer[];
  /** The offer that `value` was made from. */
  chosen?: Offer | undefined;
  /** The offers that `value` was made from, highest first, where it merges more than one. */
  merged?: readonly Offer[] | undefined;
  /** What sources hold that are not trusted to set it. */
  shutOut?: readonly Offer[];
  /** An exclusive flag from a higher source has sent this one back to its default. */
  overruled?: boolean;
  /** Its default, once that has been asked for. */
  fallback?: Promise<Offer | undefined>;
}

/** Whether a flag that takes a value has been turned off, and so has none to check. */
export function isNegated({ slot, value }: Entry): boolean {
  return value === false && slot.type !== "boolean" && !!slot.options.negatable;
}
