import type { Slot } from "./model.js";

/** Each place of a tuple as a flag of its own, which has the tuple's names, and is secret if that is. */
export function placesOf(slot: Slot): Slot[] {
  return (slot.places ?? []).map(({ type, choices, parser, options }) => ({
    ...slot,
    type,
    choices,
    parser,
    places: undefined,
    options: { ...options, secret: slot.options.secret },
  }));
}
