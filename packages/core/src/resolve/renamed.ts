import type { Found } from "../base/resolver.js";

type Key = readonly string[];

/**
 * Of a flag's keys, the one that counts in a source: that in the deepest command section, and of those the first.
 * A source does not say which section a value is from, so it is asked again with fewer of them.
 */
export async function keyInUse(
  keys: readonly Key[],
  command: readonly string[],
  ask: (key: Key, command: readonly string[]) => Promise<Found[]>,
): Promise<Key> {
  for (let depth = command.length; depth >= 0; depth--) {
    for (const key of keys) {
      const [found] = await ask(key, command.slice(0, depth));
      if ((found?.value ?? null) === null) continue;
      const [above] = depth > 0 ? await ask(key, command.slice(0, depth - 1)) : [];
      const { isDeepStrictEqual } = process.getBuiltinModule("node:util");
      if (!isDeepStrictEqual([found?.origin, found?.value], [above?.origin, above?.value])) return key;
    }
  }
  return keys[0] as Key;
}
