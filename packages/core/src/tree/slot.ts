import type { ParameterOptions } from "../definition/options.js";
import type { Parameter } from "../definition/parameter.js";
import type { Level } from "./level.js";

/** A flag or an argument in its place on a command, with the names that follow from that place. */
export interface Slot extends Parameter {
  readonly role: "flag" | "argument" | "help" | "version";
  readonly options: ParameterOptions;
  readonly level: Level;
  /** The way to its value in `flags` or `args`: `["db", "maxIdle"]`. */
  readonly keys: readonly string[];
  /** `["db", "max-idle"]` */
  readonly parts: readonly string[];
  /** `db-max-idle` */
  readonly name: string;
  readonly env: readonly string[];
  /** Each way to type it, with dashes. */
  readonly spellings: string[];
  /** Those of the spellings that mean `false`. */
  readonly negations: string[];
}

/** `baseURL` to `base-url`. */
export function kebab(key: string): string {
  const lower = key.toLowerCase();
  return lower === key ? key : key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-").toLowerCase();
}

export function createSlot(level: Level, role: Slot["role"], keys: readonly string[], parameter: Parameter): Slot {
  const options = parameter.options ?? {};
  const parts = keys.map(kebab);
  const name = parts.join("-");
  let { env } = options;
  if (role === "flag" && level.envPrefix) {
    env ??= `${level.envPrefix.replace(/_$/, "")}_${name.replace(/[-.]/g, "_").toUpperCase()}`;
  }
  const slot: Slot = {
    ...parameter,
    role,
    options,
    level,
    keys,
    parts,
    name,
    env: env ? [env].flat() : [],
    spellings: [],
    negations: [],
  };
  if (role === "argument" || options.argv === false) return slot;

  const negatable = slot.type === "boolean" && (options.negatable ?? options.default === true);
  const addLong = (long: string) => {
    slot.spellings.push(`--${long}`);
    if (negatable) slot.negations.push(`--no-${long}`);
  };
  addLong(name);
  if (options.short) slot.spellings.push(`-${options.short}`);
  for (const alias of options.aliases ?? []) {
    if ([...alias].length === 1) slot.spellings.push(`-${alias}`);
    else addLong([...parts.slice(0, -1), alias].join("-"));
  }
  slot.spellings.push(...slot.negations);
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

export function isRequired({ role, options }: Slot): boolean {
  return options.required ?? (role === "argument" && options.default === undefined);
}
