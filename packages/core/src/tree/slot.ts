import type { ParameterOptions } from "../definition/options.js";
import type { Parameter } from "../definition/parameter.js";
import type { Level, Slot } from "./model.js";

/** `baseURL` to `base-url`. */
export function kebab(key: string): string {
  const lower = key.toLowerCase();
  return lower === key ? key : key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-").toLowerCase();
}

function envNames({ envPrefix }: Level, role: Slot["role"], name: string, env: ParameterOptions["env"]): string[] {
  if (env !== undefined) return env ? [env].flat() : [];
  if (!envPrefix || role !== "flag") return [];
  return [
    `${envPrefix}${envPrefix.endsWith("_") ? "" : "_"}${name.replaceAll("-", "_").replaceAll(".", "_").toUpperCase()}`,
  ];
}

/** A long name with its groups ahead of it. */
const grouped = ({ level, parts }: Slot, name: string) =>
  `--${[...parts.slice(0, -1), name].join(level.dots ? "." : "-")}`;

function addAliases(slot: Slot): void {
  for (const alias of slot.options.aliases ?? []) {
    slot.spellings.push(alias.startsWith("--") ? alias : [...alias].length === 1 ? `-${alias}` : grouped(slot, alias));
  }
}

function addNegations({ spellings, negations }: Slot): void {
  for (const spelling of spellings) if (spelling[1] === "-") negations.push(`--no-${spelling.slice(2)}`);
  spellings.push(...negations);
}

export function createSlot(level: Level, role: Slot["role"], keys: readonly string[], parameter: Parameter): Slot {
  const { type, choices, parser, places, schema, options = {} } = parameter;
  const parts = keys.map(kebab);
  const name = parts.join("-");
  const env = level.envPrefix || options.env ? envNames(level, role, name, options.env) : [];
  const slot: Slot = {
    type,
    choices,
    parser,
    places,
    schema,
    role,
    options,
    level,
    keys,
    parts,
    name,
    env,
    spellings: [],
    negations: [],
  };
  if (role === "argument" || options.argv === false) return slot;
  if (options.long !== false) slot.spellings.push(`--${options.long ?? parts.join(level.dots ? "." : "-")}`);
  if (options.short) slot.spellings.push(`-${options.short}`);
  if (options.aliases) addAliases(slot);
  if (options.negatable ?? (type === "boolean" && options.default === true)) addNegations(slot);
  return slot;
}

/** Whether it collects values and does not keep only the last. */
export function collects(slot: Slot): boolean {
  return slot.type === "map" || !!slot.options.multiple;
}

/** Whether the flag takes the next word when it has no value of its own. */
export function takesWord(slot: Slot): boolean {
  return slot.type !== "boolean" && slot.type !== "count" && slot.options.implicit === undefined;
}

/** Whether the running command has another flag of this name, which the environment and config then mean. */
export function isShadowed(slot: Slot, leaf: Level): boolean {
  if (slot.level === leaf || !(slot.options.local || slot.options.overridable)) return false;
  return [...leaf.visible.values()].some((other) => other !== slot && other.name === slot.name);
}

export function isRequired({ role, options }: Slot): boolean {
  return options.required ?? (role === "argument" && options.default === undefined);
}

/** Whether config may set it. An argument must ask for that. */
export function takesConfig({ role, options }: Slot): boolean {
  return options.config ?? role === "flag";
}
