import { type Command, type CommandDefinition, type CommandTable, subcommandsOf } from "../definition/command.js";
import type { CommandSummary } from "../definition/command-options.js";
import type { Flaw } from "../errors/fault.js";
import { scriptName } from "../process/system.js";
import { placeArguments, placeBuiltIn, placeConstraints, placeInherited, placeOwn } from "./place.js";
import type { Slot } from "./slot.js";

/** A constraint with its flags looked up. */
export interface Rule {
  readonly kind: "exclusive" | "together" | "oneOf";
  readonly slots: readonly Slot[];
}

/** A command in its place in the tree. One is made only for a command that a run reaches. */
export interface Level {
  readonly name: string;
  readonly path: readonly string[];
  readonly command: Command;
  readonly definition: CommandDefinition;
  readonly stub: CommandSummary | undefined;
  readonly parent: Level | undefined;
  /** Every level from the root down to this one. */
  readonly lineage: Level[];
  /** The levels whose values and hooks apply: the lineage, from its last standalone command on. */
  readonly active: Level[];
  readonly commands: CommandTable;
  readonly envPrefix: string | undefined;
  readonly singleDashLong: boolean | undefined;
  readonly prefixes: boolean | undefined;
  readonly helpFlag: CommandDefinition["helpFlag"];
  /** Its own flags, with groups flattened. */
  readonly flags: Slot[];
  readonly args: Slot[];
  /** The help flag, and the version flag of the nearest command that has a version. */
  readonly builtIns: Slot[];
  /** Every flag that can be typed here, by spelling. */
  readonly spellings: Map<string, Slot>;
  /** Own and inherited flags that have a value here, by dotted key. */
  readonly visible: Map<string, Slot>;
  readonly rules: Rule[];
  readonly flaws: Flaw[];
}

/** Places a command, and lists the mistakes in its definition without acting on them. */
export function createLevel(command: Command, parent?: Level, key?: string, stub?: CommandSummary): Level {
  const definition = command?.definition ?? {};
  const name = key ?? definition.name ?? scriptName();
  const level: Level = {
    name,
    path: parent ? parent.path.concat(name) : [],
    command,
    definition,
    stub,
    parent,
    lineage: parent ? parent.lineage.slice() : [],
    active: parent && !definition.standalone ? parent.active.slice() : [],
    commands: subcommandsOf(definition, command),
    envPrefix: definition.envPrefix ?? parent?.envPrefix,
    singleDashLong: definition.parsing?.singleDashLong ?? parent?.singleDashLong,
    prefixes: definition.parsing?.prefixes ?? parent?.prefixes,
    helpFlag: definition.helpFlag ?? parent?.helpFlag,
    flags: [],
    args: [],
    builtIns: [],
    spellings: new Map(),
    visible: new Map(),
    rules: [],
    flaws: [],
  };
  const { flaws } = level;
  level.lineage.push(level);
  level.active.push(level);
  if (!command?.definition) flaws.push(["not-a-command", name]);
  if (definition.standalone && definition.parent) flaws.push(["standalone-with-parent", name]);
  const { defaultCommand } = definition;
  if (defaultCommand !== undefined && !Object.hasOwn(level.commands, defaultCommand)) {
    flaws.push(["unknown-default-command", defaultCommand]);
  }
  // V8 compiles a function when it is first called, so each step is called only if it has work to do.
  for (const ancestor of parent?.lineage ?? []) if (ancestor.flags.length > 0) placeInherited(level, ancestor);
  if (definition.flags) placeOwn(level, definition.flags, []);
  placeBuiltIn(level, "help", level, level.helpFlag);
  const versioned = level.lineage.findLast((each) => each.definition.version !== undefined);
  if (versioned) placeBuiltIn(level, "version", versioned, versioned.definition.versionFlag);
  if (definition.args) placeArguments(level);
  if (definition.constraints) placeConstraints(level);
  return level;
}

/** Places the subcommand with this exact name, loading it if it is lazy. */
export async function createChild(parent: Level, name: string): Promise<Level> {
  const entry = parent.commands[name];
  if (!entry || !("load" in entry)) return createLevel(entry as Command, parent, name);
  const loaded = await entry.load();
  return createLevel(loaded && "default" in loaded ? loaded.default : loaded, parent, name, entry.stub);
}

/** The level, unless its definition is faulty. */
export async function sound(level: Level): Promise<Level> {
  if (level.flaws.length > 0) throw (await import("../errors/definition-error.js")).flawedLevel(level);
  return level;
}
