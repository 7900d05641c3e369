import type { HelpCommand, HelpConstraint, HelpFlag, HelpParameter } from "./model.js";

/** A flag's names and value as a user types them: `-p, --port int`. */
export function flagLabel(flag: HelpFlag): string {
  const long = (name: string) => (flag.negatable ? `--[no-]${name}` : `--${name}`);
  const isShort = (name: string) => [...name].length === 1;
  const names = [
    ...[...(flag.short ? [flag.short] : []), ...flag.aliases.filter(isShort)].map((name) => `-${name}`),
    ...[flag.name, ...flag.aliases.filter((name) => !isShort(name))].map(long),
  ].join(", ");
  if (!flag.placeholder) return names;
  return flag.optionalValue ? `${names}[=${flag.placeholder}]` : `${names} ${flag.placeholder}`;
}

/** An argument's name, with `...` if it takes several words. */
export function argumentLabel(argument: HelpParameter): string {
  return (argument.placeholder ?? argument.name) + (argument.multiple ? "..." : "");
}

/** How a flag with `argv: false` is set: its environment names and its config key. */
export function settingLabel(setting: HelpFlag): string {
  return [...setting.env, ...(setting.configKey ? [setting.configKey] : [])].join(", ") || setting.name;
}

function withNotes(description: string | undefined, notes: readonly (string | false | undefined)[]): string {
  const list = notes.filter(Boolean).join(", ");
  return [description?.trim(), list && `(${list})`].filter(Boolean).join(" ");
}

function deprecation(deprecated: true | string | undefined): string | undefined {
  return deprecated === true ? "deprecated" : deprecated && `deprecated: ${deprecated}`;
}

/** A flag's or an argument's description, then its other facts in brackets: `Port (default: 80, env: PORT)`. */
export function parameterSummary(parameter: HelpParameter | HelpFlag): string {
  const { described, choices, defaultText } = parameter;
  const flag = "env" in parameter ? parameter : undefined;
  return withNotes(parameter.description, [
    flag?.required && "required",
    flag && (flag.multiple || flag.type === "count") && "repeatable",
    choices && !described.includes("choices") && `choices: ${choices.join(" | ")}`,
    defaultText !== undefined && !described.includes("default") && `default: ${defaultText}`,
    flag?.env[0] && !described.includes("env") && `env: ${flag.env.join(", ")}`,
    deprecation(flag?.deprecated),
  ]);
}

/** A subcommand's description, then whether it is the default or deprecated. */
export function commandSummary(command: HelpCommand): string {
  return withNotes(command.description, [command.isDefault && "default", deprecation(command.deprecated)]);
}

const RULES = { exclusive: "At most one of", together: "All or none of", oneOf: "Exactly one of" };

/** A constraint in words: `At most one of --json, --yaml`. */
export function constraintSummary(constraint: HelpConstraint): string {
  return `${RULES[constraint.kind]} ${constraint.flags.map((name) => `--${name}`).join(", ")}`;
}
