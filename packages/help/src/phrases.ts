import { bracketed } from "./facts.js";
import type { HelpCommand, HelpCondition, HelpConstraint, HelpFlag, HelpParameter } from "./model.js";

const dashed = (name: string) => ([...name].length === 1 ? `-${name}` : `--${name}`);
const isLong = (spelling: string) => spelling[1] === "-";

/** A flag's one name with its dashes, for a mention of it: `--port`, or `-x` if it has no long name. */
export function flagName(flag: HelpFlag): string {
  return flag.spellings ? (flag.spellings[0] ?? "-NUM") : `--${flag.name}`;
}

/** What follows a flag's names. */
function valueLabel({ placeholder, valueName = placeholder, greedy, multiple, optionalValue }: HelpFlag): string {
  if (!valueName) return greedy ? " [true|false]" : "";
  const words = greedy && multiple ? `${valueName}...` : valueName;
  if (!optionalValue) return ` ${words}`;
  return greedy ? ` [${words}]` : `[=${words}]`;
}

/** A flag's names and value as a user types them: `-p, --port PORT`. */
export function flagLabel(flag: HelpFlag): string {
  const { short, aliases, negatable } = flag;
  const all = flag.spellings ?? [`--${flag.name}`, ...(short ? [short, ...aliases] : aliases).map(dashed)];
  const names = all.toSorted((a, b) => +isLong(a) - +isLong(b)).join(", ");
  // These two forms take no value, so they stand after it.
  const negation = negatable && all.find(isLong)?.replace("--", "--no-");
  return [names && names + valueLabel(flag), negation, flag.bareNumber && "-NUM"].filter(Boolean).join(", ");
}

/** An argument's name, with `...` if it takes several words. */
export function argumentLabel(argument: HelpParameter): string {
  return (argument.placeholder ?? argument.name) + (argument.multiple ? "..." : "");
}

/** How a flag with `argv: false` is set: its environment names and its config key. */
export function settingLabel(setting: HelpFlag): string {
  return [...setting.env, ...(setting.configKey ? [setting.configKey] : [])].join(", ") || setting.name;
}

/** A description with its facts in brackets. */
export function withFacts(description: string | undefined, facts: readonly string[]): string {
  return [description?.trim(), bracketed(facts)].filter(Boolean).join(" ");
}

const stated = (facts: readonly (string | false | undefined)[]) => facts.filter((fact): fact is string => !!fact);

function deprecation(deprecated: true | string | undefined): string | undefined {
  return deprecated === true ? "deprecated" : deprecated && `deprecated: ${deprecated}`;
}

/** What there is to say about a flag or an argument besides its label and its description. */
export function parameterFacts(parameter: HelpParameter | HelpFlag): string[] {
  const { type, described, choices, defaultText, fallback } = parameter;
  const flag = "env" in parameter ? parameter : undefined;
  const env = (flag ?? fallback)?.env.join(", ");
  const showsChoices = described.includes("choices") || flag?.valueName?.startsWith("{");
  return stated([
    parameter.afterDashes && "after --",
    // Nothing else would show what form the value has.
    flag?.valueName && !(defaultText || parameter.unit) && (type === "duration" || type === "date") && `a ${type}`,
    flag?.required && "required",
    flag && (flag.multiple || type === "count") && "repeatable",
    flag?.dotted && `also ${flagName(flag)}.key=value`,
    parameter.unit && `unit: ${parameter.unit}`,
    choices && !showsChoices && `choices: ${choices.join(" | ")}`,
    defaultText !== undefined && !described.includes("default") && `default: ${defaultText}`,
    env && !described.includes("env") && `env: ${env}`,
    fallback?.configKey && `config: ${fallback.configKey}`,
    deprecation(flag?.deprecated),
  ]);
}

/** A flag's or an argument's description, then its other facts in brackets: `Port (default: 80, env: PORT)`. */
export function parameterSummary(parameter: HelpParameter | HelpFlag): string {
  return withFacts(parameter.description, parameterFacts(parameter));
}

export function commandFacts({ isDefault, effect, deprecated }: HelpCommand): string[] {
  return stated([isDefault && "default", effect && `effect: ${effect}`, deprecation(deprecated)]);
}

/** A subcommand's description, then its effect, and whether it is the default or deprecated. */
export function commandSummary(command: HelpCommand): string {
  return withFacts(command.description, commandFacts(command));
}

const RULES = { exclusive: "At most one of", together: "All or none of", oneOf: "Exactly one of" };

/** A constraint in words: `At most one of --json, --yaml`. */
export function constraintSummary(constraint: HelpConstraint): string {
  const names = constraint.spellings ?? constraint.flags.map((name) => `--${name}`);
  return `${RULES[constraint.kind]} ${names.join(", ")}`;
}

/** A condition in words: `--debug implies --timeout=0`. */
export function conditionSummary(condition: HelpCondition): string {
  const flags = condition.flags.map(({ flag, valueText }) => (valueText ? `${flag}=${valueText}` : flag));
  return `${condition.if} ${condition.kind} ${flags.join(", ")}`;
}
