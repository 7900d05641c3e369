import type { ConfigResolver, Found, RunScope } from "@bunting/core";

/** What a resolver gives for a flag that takes a whole value. */
export async function foundIn(resolver: ConfigResolver, name = "v", command: string[] = []): Promise<Found> {
  const scope: RunScope = { cwd: "/", env: {}, signal: new AbortController().signal, warn() {} };
  const takes = (other: string) => (other === name ? "table" : undefined);
  return (await resolver({ name, parts: [name], command, env: [], takes }, scope)) as Found;
}

export const typedIn = async (resolver: ConfigResolver) => (await foundIn(resolver))?.typed;

/** The path of every member of a value, with that member. */
export function* membersOf(value: unknown, path: (string | number)[] = []): Generator<[(string | number)[], unknown]> {
  yield [path, value];
  if (typeof value !== "object" || value === null) return;
  const entries = Array.isArray(value) ? value.entries() : Object.entries(value);
  for (const [key, member] of entries) yield* membersOf(member, [...path, key]);
}
