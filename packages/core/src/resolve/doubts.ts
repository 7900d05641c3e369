// What becomes of an answer that may not be meant for its flag, or not as it reads.

import type { Doubt, Found } from "../base/resolver.js";
import type { Entry } from "../state/entry.js";
import type { Run } from "../state/run.js";
import type { Level, Slot } from "../tree/model.js";
import { descendants } from "../tree/walk.js";
import { convert } from "../values/convert.js";
import type { Item, Offer } from "../values/items.js";
import { fold, foldedKeys } from "./key-index.js";

const IN_SINGLE_QUOTES = "put the value in single quotes";
const ESCAPED = `in double quotes a backslash starts an escape, as in \\t and \\n; ${IN_SINGLE_QUOTES}`;

/** Any command's flags that config may set, and whose names start with this key. */
export async function longerFlags({ line }: Run, key: readonly string[]): Promise<Slot[]> {
  const start = fold(key.join(""));
  const isLonger = (slot: Slot) => foldedKeys(slot).some((name) => name.startsWith(start) && name !== start);
  const slots: Slot[] = [];
  try {
    for await (const { flags } of descendants(line.level.lineage[0] as Level)) slots.push(...flags.filter(isLonger));
  } catch {
    // Another command that cannot be loaded must not replace the error about the table.
  }
  return slots.filter(({ options }) => options.config !== false);
}

/** Makes an offer secret if the variable of one of this run's secret flags was filled into it. */
export function markFilledIn(run: Run, found: Found, offer: Offer): void {
  const own = [...run.entries.keys()].flatMap(({ options, name, env }) => (options.secret ? [name, ...env] : []));
  const names = new Set(own.map(fold));
  offer.holdsSecret = found.holdsSecret?.bind(found);
  offer.secret ||= offer.holdsSecret?.((variable) => names.has(fold(variable)));
}

function warning({ kind, name }: Doubt, slot: Slot, secret: boolean): string | false {
  switch (kind) {
    case "empty-entry": {
      const entry = secret ? "an entry" : `the entry ${JSON.stringify(name.slice(0, 120))}`;
      return (
        slot.type === "map" && `${entry} of --${slot.name} has no value and is left out; write "" for an empty one`
      );
    }
    case "enclosed":
      return `${name} is not set: its line is inside the value above it; is a quote there left open?`;
    case "reference":
      return !secret && `${name} is read as written: variables are not expanded; ${IN_SINGLE_QUOTES} to silence this`;
    case "backslash":
      return `${name} loses a backslash: ${ESCAPED}`;
    default:
      return false;
  }
}

/** Whether the flag's type and its `validate` accept an offer. */
async function suits({ scope }: Run, entry: Entry, offer: Offer): Promise<boolean> {
  const { value, faults } = await convert(entry.slot, offer, scope);
  if (faults.length > 0 || typeof (await entry.slot.options.validate?.(value)) === "string") return false;
  // The offer will win, and must not be converted again.
  if (entry.offers.length === 0) Object.assign(entry, { chosen: offer, value, faults });
  return true;
}

/** Acts on a value's doubts, and gives the offer that is left of it. */
export async function weigh(
  run: Run,
  entry: Entry,
  found: Found,
  offer: Offer | undefined,
): Promise<Offer | undefined> {
  const { slot } = entry;
  const { doubts = [] } = found;
  const doubted = (kind: Doubt["kind"]) => doubts.find((doubt) => doubt.kind === kind);
  const warn = ({ kind, origin = found.origin }: Doubt, message: string | false) =>
    message && run.warnings.push({ code: "worded", problem: { code: kind, message, origin } });

  // A line break that is the flag's separator is gone from the items.
  const isGarbled = (item: Item) => typeof item === "string" && /[\t\n\r]/.test(item);
  if (slot.type === "path" && doubted("escape") && offer?.items.some(isGarbled)) {
    const refusal = (given: Item): Item => (isGarbled(given) ? { reason: "parser", detail: ESCAPED, given } : given);
    return { ...offer, items: offer.items.map(refusal) };
  }
  for (const doubt of doubts) warn(doubt, warning(doubt, slot, !!(slot.options.secret || found.secret)));

  const shared = doubted("shared-name");
  if (!offer || !shared || (await suits(run, entry, offer))) return offer;
  // The value is not quoted: it may be the other program's secret.
  const cause = `its value does not suit --${slot.name}, so it is taken for another program's`;
  warn(shared, `${shared.name} is ignored: ${cause}${slot.env[0] ? `; this program's is ${slot.env[0]}` : ""}`);
  return undefined;
}
