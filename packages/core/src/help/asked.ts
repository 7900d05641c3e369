import type { Line } from "../parse/line.js";
import { directOffers } from "../resolve/offers.js";
import type { Host } from "../state/host.js";
import type { Slot } from "../tree/model.js";
import { parseBoolean } from "../values/boolean.js";

/** The help or version flag that the line or the environment has turned on. Help comes first. */
export function askedFor(line: Line, { env }: Host): Slot | undefined {
  const slots = new Set([...line.mentions.keys(), ...line.level.builtIns]);
  const asked = [...slots].filter((slot) => {
    const [offer] = slot.role === "flag" ? [] : directOffers(slot, line, env);
    const [given] = offer?.items ?? [];
    if (!offer || typeof given !== "string") return offer;
    const read = parseBoolean(given);
    if ("value" in read) return read.value;
    line.faults.push({ code: "invalid-value", slot, origin: offer.origin, secret: false, given, refusal: read });
    return false;
  });
  return asked.find(({ role }) => role === "help") ?? asked[0];
}
