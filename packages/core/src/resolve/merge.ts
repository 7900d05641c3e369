import { formatOrigin } from "../base/origin.js";
import type { Entry } from "../state/entry.js";
import type { Run } from "../state/run.js";
import { convert } from "../values/convert.js";
import type { Conversion } from "../values/items.js";
import { RANK } from "./offers.js";

/** Gives a list or a map the values of all its sources, lowest first. Returns whether any source had one. */
export async function merge({ scope }: Run, entry: Entry): Promise<boolean> {
  const { slot, offers, overruled } = entry;
  // Of a flag's variables the first that is set wins, and a file that two others extend counts once.
  const places = offers.map(({ rank, origin }, at) =>
    rank === RANK.env ? "env" : origin.column ? formatOrigin(origin) : at,
  );
  const merged = offers.filter((_, at) => !overruled && places.indexOf(places[at] ?? at) === at);
  entry.merged = merged.length > 1 ? merged : undefined;
  const [chosen] = merged;
  if (!chosen) return false;
  const parts: Conversion[] = [];
  for (const offer of merged) {
    offer.conversion ??= await convert(slot, offer, scope);
    parts.unshift(offer.conversion);
    chosen.secret ||= offer.secret;
  }
  const faults = parts.flatMap((part) => part.faults);
  const items = parts.flatMap(({ value = [] }) => (slot.type === "map" ? Object.entries(value as object) : value));
  const value = slot.type === "map" ? Object.fromEntries(items as [string, string][]) : items;
  Object.assign(entry, { chosen, faults, value: faults.length > 0 ? undefined : value });
  return true;
}
