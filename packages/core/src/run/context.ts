/** A new context with the members of these, the last one winning. */
export function copyOf(...contexts: readonly object[]): object {
  return Object.defineProperties({}, Object.assign({}, ...contexts.map(Object.getOwnPropertyDescriptors)));
}

/** Adds what a `before` hook returned. The methods and getters of a class come too, as the context's type says. */
export function addToContext(context: object, added: object): void {
  const define = (key: string, member: PropertyDescriptor) =>
    Object.defineProperty(context, key, { ...member, configurable: true });
  const seen = new Set(["constructor", ...Object.keys(added)]);
  for (
    let layer = Object.getPrototypeOf(added);
    layer && Object.getPrototypeOf(layer);
    layer = Object.getPrototypeOf(layer)
  ) {
    for (const key of Object.getOwnPropertyNames(layer)) {
      if (seen.has(key)) continue;
      seen.add(key);
      const { value } = Object.getOwnPropertyDescriptor(layer, key) as PropertyDescriptor;
      define(key, typeof value === "function" ? { value: value.bind(added) } : { get: () => Reflect.get(added, key) });
    }
  }
  for (const [key, value] of Object.entries(added)) define(key, { value, enumerable: true, writable: true });
}
