import type { Origin } from "../base/origin.js";
import type { ConfigKey, ConfigResolver, Found, SourceKey } from "../base/resolver.js";
import { takesTable } from "../tree/config-keys.js";
import type { Level, Slot } from "../tree/model.js";
import { kebab } from "../tree/slot.js";
import type { Offer } from "../values/items.js";
import { sourcedItems } from "../values/sourced-items.js";
import { fold, foldedKeys } from "./key-index.js";

/** What each flag that config may set takes, by its folded name. */
export type FlagNames = ReadonlyMap<string, "table" | "value">;

export function flagNames(slots: readonly Slot[]): FlagNames {
  return new Map(slots.flatMap((slot) => foldedKeys(slot).map((name) => [name, takesTable(slot) ? "table" : "value"])));
}

export function configKey(
  slot: Slot,
  parts: readonly string[],
  leaf: Level,
  command: readonly string[],
  flags: FlagNames,
): ConfigKey {
  const name = parts.map(kebab).join("-");
  const words = name.split("-");
  // A map is a table by right, so only the start of its name can be taken for a section.
  const starts = words
    .map((_, index) => words.slice(0, index + 1).join("-"))
    .slice(0, takesTable(slot) ? -1 : undefined);
  const flat =
    parts.length === 1 && leaf.active.some(({ commands }) => starts.some((start) => Object.hasOwn(commands, start)));
  const key: ConfigKey = {
    name,
    parts,
    command,
    env: slot.env,
    ...(slot.options.allowEmpty && { allowEmpty: true }),
    ...(flat && { flat }),
  };
  // Programs' tests compare keys whole.
  return Object.defineProperty(key, "takes", { value: (other: string) => flags.get(fold(other)) });
}

/** A `null` value is no offer. */
export function toOffer(slot: Slot, found: Found, place: Pick<Offer, "rank" | "key" | "untrusted">): Offer | undefined {
  const { value, origin, secret, base } = found;
  if (value === null || value === undefined) return undefined;
  return { items: sourcedItems(slot, found), origin, secret, base, locate: (path) => found.locate?.(path), ...place };
}

/** What a resolver answered, and the values that it says it overrode. */
export function answered(resolver: ConfigResolver, answer: string | Found | undefined): Found[] {
  const found: Found =
    typeof answer === "object" && answer && "origin" in answer
      ? answer
      : { value: answer ?? null, origin: originOf(resolver) };
  return [found, ...(found.overrides ?? [])];
}

/** The origin of the bare strings that a resolver gives. */
function originOf(resolver: ConfigResolver): Origin {
  return { kind: "config", name: resolver.name || "config" };
}

/** One of a resolver's `keys`, which may be a dotted path alone. */
export function sourceKey(resolver: ConfigResolver, key: string | SourceKey): SourceKey {
  return typeof key === "string" ? { path: key.split("."), origin: originOf(resolver) } : key;
}
