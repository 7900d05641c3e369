import type { Level, Slot } from "../tree/model.js";
import { readRules } from "../tree/rules.js";

/** The flags that a flag gives values to at a command. */
export function impliedBy(slot: Slot, { lineage }: Level): Slot[] {
  return lineage
    .flatMap((level) => (level.definition.constraints ? readRules(level).rules : []))
    .flatMap((rule) => (rule.kind === "implies" && rule.cause === slot ? rule.slots : []));
}

/** Whether a flag would answer `confirm` at a command, or in a run that it starts: it is `--yes`, or implies that. */
export function consents(slot: Slot, level: Level): boolean {
  const isYes = ({ type, spellings }: Slot) => type === "boolean" && spellings.includes("--yes");
  return !!level.prompts && (isYes(slot) || impliedBy(slot, level).some(isYes));
}
