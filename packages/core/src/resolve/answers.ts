import type { Origin } from "../base/origin.js";
import type { ConfigKey, ConfigResolver, Found, SourceKey } from "../base/resolver.js";
import type { Level, Slot } from "../tree/model.js";
import type { Offer } from "../values/items.js";
import { sourcedItems } from "../values/sourced-items.js";

export function configKey(slot: Slot, leaf: Level): ConfigKey {
  const { name, env, parts } = slot;
  const words = name.split("-");
  // A map is a table by right, so only the start of its name can be taken for a section.
  const starts = words
    .map((_, index) => words.slice(0, index + 1).join("-"))
    .slice(0, slot.type === "map" ? -1 : undefined);
  const flat =
    parts.length === 1 && leaf.active.some(({ commands }) => starts.some((start) => Object.hasOwn(commands, start)));
  return {
    name,
    parts,
    // A subcommand's section is not for a flag that the subcommand does not have.
    command: (slot.options.local ? slot.level : leaf).path,
    env,
    ...(slot.options.allowEmpty && { allowEmpty: true }),
    ...(flat && { flat }),
  };
}

function toOffer(slot: Slot, { value, origin, secret, base }: Found, rank: number): Offer {
  return { items: sourcedItems(slot, value), origin, rank, secret, base };
}

/** What a resolver answered, and the values that it says it overrode. */
export function answeredOffers(
  slot: Slot,
  resolver: ConfigResolver,
  answer: string | Found | undefined,
  rank: number,
): Offer[] {
  const found: Found =
    typeof answer === "object" && answer && "origin" in answer
      ? answer
      : { value: answer ?? null, origin: originOf(resolver) };
  return [found, ...(found.overrides ?? [])]
    .filter(({ value }) => value !== null && value !== undefined)
    .map((each) => toOffer(slot, each, rank));
}

/** The origin of the bare strings that a resolver gives. */
function originOf(resolver: ConfigResolver): Origin {
  return { kind: "config", name: resolver.name || "config" };
}

/** One of a resolver's `keys`, which may be a dotted path alone. */
export function sourceKey(resolver: ConfigResolver, key: string | SourceKey): SourceKey {
  return typeof key === "string" ? { path: key.split("."), origin: originOf(resolver) } : key;
}
