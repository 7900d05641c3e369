import type { CommandDefinition } from "../definition/command-types.js";
import type { ParameterOptions, StandardSchema } from "../definition/options.js";
import type { ValueType } from "../definition/parameter.js";
import type { CommandSummary } from "../definition/settings.js";
import { configKeysOf } from "../tree/config-keys.js";
import type { Level, Slot } from "../tree/model.js";
import { placesOf } from "../tree/places.js";
import { collects, isRequired, takesWord } from "../tree/slot.js";
import { summarized, summaryOf } from "../tree/subcommands.js";

/** A flag or an argument in its place on a command. */
export interface ParameterView {
  readonly role: "flag" | "argument" | "help" | "version";
  /** `db-max-idle` */
  readonly name: string;
  /** Its key in `flags` or `args`, with dots: `db.maxIdle`. */
  readonly key: string;
  /** Its groups and its name, as in a config file: `["db", "max-idle"]`. */
  readonly parts: readonly string[];
  /** The keys that config may also hold it under, each as `parts` is, if its `configKey` is a list. */
  readonly olderKeys?: readonly (readonly string[])[] | undefined;
  readonly type: ValueType;
  /** What each word of a tuple is. */
  readonly places?: readonly ParameterView[] | undefined;
  /** The Standard Schema of a data flag. */
  readonly schema?: StandardSchema<unknown> | undefined;
  readonly choices: readonly string[] | undefined;
  /** As the author wrote them. */
  readonly options: ParameterOptions;
  /** The path of the command that declares it. */
  readonly owner: readonly string[];
  /** Each way to type it at this command, with dashes. */
  readonly spellings: readonly string[];
  readonly env: readonly string[];
  readonly required: boolean;
  /** Whether it collects values, as a `multiple` flag and a map do. */
  readonly collects: boolean;
  /** Whether the flag takes the next word as its value. */
  readonly takesWord: boolean;
}

/** A command in its place in the tree. */
export interface CommandView {
  readonly name: string;
  /** The names that lead to it from the root. */
  readonly path: readonly string[];
  readonly definition: CommandDefinition;
  /** Whether it or an ancestor is hidden. */
  readonly hidden: boolean;
  /** Whether it or an ancestor is standalone. */
  readonly standalone: boolean;
  /** Whether `-name` is a long flag here. */
  readonly singleDashLong: boolean;
  /** The flags that have a value here, inherited ones first, then the built-in flags. */
  readonly flags: readonly ParameterView[];
  readonly args: readonly ParameterView[];
  /** Its subcommands, none of them loaded. */
  readonly commands: readonly (CommandSummary & { readonly name: string })[];
}

export function parameterView(slot: Slot, level: Level): ParameterView {
  const { role, name, type, choices, options, env, schema } = slot;
  const [parts = slot.parts, ...olderKeys] = configKeysOf(slot);
  return {
    ...(olderKeys.length > 0 && { olderKeys }),
    ...(slot.places && { places: placesOf(slot).map((place) => parameterView(place, level)) }),
    ...(schema && { schema }),
    role,
    name,
    key: slot.keys.join("."),
    parts,
    type,
    choices,
    options,
    owner: slot.level.path,
    // A tuple's place is a copy of its flag, and shares that flag's list of spellings.
    spellings: slot.spellings.filter((spelling) => level.spellings.get(spelling)?.spellings === slot.spellings),
    env,
    required: isRequired(slot),
    collects: collects(slot),
    takesWord: takesWord(slot),
  };
}

export function commandView(level: Level): CommandView {
  const view = (slot: Slot) => parameterView(slot, level);
  return {
    name: level.name,
    path: level.path,
    definition: level.definition,
    hidden: level.lineage.some((each) => each.stub?.hidden || summarized(each, "hidden")),
    standalone: !!level.active[0]?.definition.standalone,
    singleDashLong: !!level.singleDashLong,
    flags: [...level.visible.values(), ...level.builtIns].map(view),
    args: level.args.map(view),
    commands: Object.keys(level.commands).map((name) => {
      const { description, aliases, category, hidden, deprecated, effect } = summaryOf(level, name);
      return { name, description, aliases, category, hidden, deprecated, ...(effect && { effect }) };
    }),
  };
}
