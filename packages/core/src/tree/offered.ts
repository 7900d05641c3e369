import type { Level, Slot } from "./model.js";

/** The flags that help and Tab show. A standalone command with `confirm` heeds the two of `withPrompts` as well. */
export function offeredFlags({ visible, spellings, definition }: Level): Slot[] {
  const heeded = definition.confirm ? ["--yes", "--no-input"].flatMap((name) => spellings.get(name) ?? []) : [];
  // An add-on's flag is gone once an author's has taken its name.
  return [...new Set([...visible.values(), ...heeded])].filter(
    (slot) => !slot.options.overridable || spellings.get(slot.spellings[0] as string) === slot,
  );
}
