import type { HelpData } from "@bunting/help";
import { LONGEST_NAME, type SkillHelpOptions } from "./options.js";

/** Any text as a name that the specification allows, which is also a harmless file name. It may be empty. */
export function slug(words: string): string {
  const plain = words.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[a-z\d]+/g) ?? []).join("-").slice(0, LONGEST_NAME).replace(/-$/, "");
}

export function skillName(data: HelpData, options: SkillHelpOptions): string {
  return options.name ?? (slug(data.fullName) || "cli");
}
