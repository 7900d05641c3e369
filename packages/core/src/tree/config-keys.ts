import type { Slot } from "./model.js";

/** The keys that config may hold a value under, each as its names. The first is the one to show. */
export function configKeysOf({ parts, options: { configKey } }: Slot): (readonly string[])[] {
  return configKey === undefined ? [parts] : [configKey].flat().map((key) => key.split("."));
}

/** The dotted key to write a value under, in the section that these names lead to. */
export function shownKey(slot: Slot, section: readonly string[] = []): string {
  return [...section, ...(configKeysOf(slot)[0] ?? [])].join(".");
}

/** Whether a table under its key is its value. */
export function takesTable({ type, schema }: Slot): boolean {
  return type === "map" || !!schema;
}
