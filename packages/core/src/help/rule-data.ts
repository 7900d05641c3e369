import type { HelpCondition, HelpConstraint, HelpData } from "@bunting/help";
import { label } from "../tree/label.js";
import type { Level, Slot } from "../tree/model.js";
import { rulesOf } from "../tree/rules.js";
import { shownName, valueText } from "./parameter-data.js";

/** A command's rules, as far as they concern the flags that its help shows. */
export function ruleData(level: Level, shown: readonly Slot[]): Pick<HelpData, "constraints" | "conditions"> {
  const constraints: HelpConstraint[] = [];
  const conditions: HelpCondition[] = [];
  for (const rule of rulesOf(level)) {
    const slots = rule.slots.filter((slot) => shown.includes(slot));
    if (!("cause" in rule)) {
      const spellings = slots.some(({ options }) => options.long === false) && { spellings: slots.map(label) };
      if (slots.length > 1) constraints.push({ kind: rule.kind, flags: slots.map(shownName), ...spellings });
    } else if (slots.length > 0 && shown.includes(rule.cause)) {
      const flags = slots.map((slot) => {
        const text = "values" in rule && valueText(slot, rule.values[rule.slots.indexOf(slot)]);
        return { flag: label(slot), ...(text && { valueText: text }) };
      });
      conditions.push({ kind: rule.kind, if: label(rule.cause), flags });
    }
  }
  return { constraints, ...(conditions.length > 0 && { conditions }) };
}
