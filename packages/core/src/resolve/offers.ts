import type { Env } from "../base/resolver.js";
import type { Line, Mention } from "../parse/line.js";
import type { Slot } from "../tree/model.js";
import { isShadowed } from "../tree/slot.js";
import { mentionedItems, type Offer, split } from "../values/items.js";
import { readVariable } from "./env-var.js";

/** The rank of each kind of source. The place within a kind is added to it, as a fraction. */
export const RANK = { argv: 0, env: 1, sources: 2, config: 3, default: 4 } as const;

/** What the command line and the environment hold for a flag, highest first. */
export function directOffers(slot: Slot, line: Line, env: Env): Offer[] {
  const offers: Offer[] = [];
  const mentions = line.mentions.get(slot);
  if (mentions) {
    const last = mentions.at(-1) as Mention;
    const origin = last.origin ?? { kind: "argv", name: last.spelling };
    offers.push({ items: mentionedItems(slot, mentions), origin, rank: RANK.argv });
  }
  if (slot.env.length === 0 || isShadowed(slot, line.level)) return offers;
  for (const name of slot.env) {
    const found = readVariable(env, name, slot.options.allowEmpty);
    if (found) offers.push({ items: split(slot, found.value), origin: found.origin, rank: RANK.env });
  }
  return offers;
}
