/** A new context with the members of these, the last one winning. */
export function copyOf(...contexts: readonly object[]): object {
  return Object.defineProperties({}, Object.assign({}, ...contexts.map(Object.getOwnPropertyDescriptors)));
}

/** Adds what a `before` hook returned. The methods and getters of a class come too, as the context's type says. */
export async function addToContext(context: object, added: object): Promise<void> {
  const isPlain = !Object.getPrototypeOf(Object.getPrototypeOf(added) ?? Object.prototype);
  if (!isPlain) Object.defineProperties(context, (await import("./class-members.js")).classMembers(added));
  for (const [key, value] of Object.entries(added)) {
    Object.defineProperty(context, key, { value, enumerable: true, writable: true, configurable: true });
  }
}
