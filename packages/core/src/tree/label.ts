import type { Slot } from "./model.js";

/** How errors name a flag or an argument. */
export function label({ role, name, spellings }: Slot): string {
  return role === "argument" ? `<${name}>` : (spellings[0] ?? name);
}
