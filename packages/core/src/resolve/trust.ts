import type { Entry } from "../state/entry.js";
import type { Run } from "../state/run.js";
import type { Offer } from "../values/items.js";

/** Whether an offer may not set its flag, since it rests on an untrusted line. It is then noted, with a warning. */
export function isShutOut({ warnings }: Run, entry: Entry, offer: Offer): boolean {
  const { slot } = entry;
  if (!slot.options.trustedOnly || !offer.untrusted) return false;
  entry.shutOut = [...(entry.shutOut ?? []), offer];
  warnings.push({ code: "untrusted", slot, origin: offer.untrusted });
  return true;
}
