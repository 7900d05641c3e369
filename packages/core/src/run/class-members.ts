/** The methods and getters that an object has from its classes, bound to it. */
export function classMembers(instance: object): PropertyDescriptorMap {
  const members = new Map<string, PropertyDescriptor>();
  const own = ["constructor", ...Object.keys(instance)];
  for (
    let layer = Object.getPrototypeOf(instance);
    layer && Object.getPrototypeOf(layer);
    layer = Object.getPrototypeOf(layer)
  ) {
    for (const key of Object.getOwnPropertyNames(layer)) {
      if (own.includes(key) || members.has(key)) continue;
      const { value } = Object.getOwnPropertyDescriptor(layer, key) as PropertyDescriptor;
      const member =
        typeof value === "function" ? { value: value.bind(instance) } : { get: () => Reflect.get(instance, key) };
      members.set(key, { ...member, configurable: true });
    }
  }
  return Object.fromEntries(members);
}
