import { refuseMistakes } from "./definition-error.js";
import type { Level, Slot } from "./model.js";

/** A constraint with its flags looked up. */
export type Rule =
  | { readonly kind: "exclusive" | "together" | "oneOf"; readonly slots: readonly Slot[] }
  | { readonly kind: "requires"; readonly cause: Slot; readonly slots: readonly Slot[] }
  | {
      readonly kind: "implies";
      readonly cause: Slot;
      readonly slots: readonly Slot[];
      readonly values: readonly unknown[];
    };

const EXPECTED = "expected a list of keys under exclusive, together or oneOf, or an if with requires or implies";

/** A command's own constraints, and the mistakes in them. */
export function readRules({ definition, visible }: Level): { rules: Rule[]; mistakes: string[] } {
  const rules: Rule[] = [];
  const mistakes: string[] = [];
  const slotsOf = (keys: readonly string[]) =>
    keys.flatMap((key) => {
      if (!visible.has(key)) mistakes.push(`a constraint names "${key}", which is not one of its flags`);
      return visible.get(key) ?? [];
    });
  for (const constraint of definition.constraints ?? []) {
    const { if: key, ...demands } = constraint as Record<string, unknown>;
    const [cause] = key === undefined ? [] : slotsOf([`${key}`]);
    if (key !== undefined && !cause) continue;
    if (cause && !demands.requires && !demands.implies) mistakes.push(`a constraint has only "if"; ${EXPECTED}`);
    for (const [kind, given] of Object.entries(demands)) {
      if (given === undefined) continue;
      const keys = Array.isArray(given) ? given : undefined;
      if (keys && !cause && (kind === "exclusive" || kind === "together" || kind === "oneOf")) {
        rules.push({ kind, slots: slotsOf(keys) });
      } else if (keys && cause && kind === "requires") rules.push({ kind, cause, slots: slotsOf(keys) });
      else if (!keys && cause && kind === "implies" && given && typeof given === "object") {
        const pairs = Object.entries(given).filter(([, value]) => value !== undefined);
        rules.push({
          kind,
          cause,
          slots: slotsOf(pairs.map(([name]) => name)),
          values: pairs.map(([, value]) => value),
        });
      } else mistakes.push(`a constraint has "${kind}"; ${EXPECTED}`);
    }
  }
  return { rules, mistakes };
}

/** The constraints that apply to a command, its ancestors' too. It throws if one of them is faulty. */
export function rulesOf({ active }: Level): Rule[] {
  return active.flatMap((level) => {
    const { rules, mistakes } = readRules(level);
    refuseMistakes(level, mistakes);
    return rules;
  });
}
