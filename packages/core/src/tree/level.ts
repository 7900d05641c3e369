import { scriptName } from "../base/system.js";
import { subcommandsOf } from "../definition/command.js";
import type { Command } from "../definition/command-types.js";
import type { CommandSummary } from "../definition/settings.js";
import type { Level } from "./model.js";
import { placeArguments, placeBuiltIn, placeInherited, placeJson, placeOwn } from "./place.js";

/** Places a command, and lists the mistakes in its definition without acting on them. */
export function createLevel(command: Command, parent?: Level, key?: string, stub?: CommandSummary): Level {
  const definition = command?.definition ?? {};
  const parsing = definition.parsing ?? {};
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
    singleDashLong: parsing.singleDashLong ?? parent?.singleDashLong,
    prefixes: parsing.prefixes ?? parent?.prefixes,
    dots: parsing.dots ?? parent?.dots,
    helpFlag: definition.helpFlag ?? parent?.helpFlag,
    prompts: definition.prompts ?? parent?.prompts,
    flags: [],
    args: [],
    builtIns: [],
    spellings: new Map(),
    visible: new Map(),
    hasDialect: !!(
      parent?.hasDialect ||
      parsing.greedy ||
      parsing.camelCase ||
      parsing.dots ||
      parsing.unknownFlags ||
      parsing.argFiles
    ),
    flaws: [],
  };
  const { flaws } = level;
  level.lineage.push(level);
  level.active.push(level);
  if (!command?.definition) flaws.push(["not-a-command", name]);
  if (definition.standalone && definition.parent) flaws.push(["standalone-with-parent", name]);
  if (definition.confirm !== undefined && !(level.prompts && definition.run)) flaws.push(["confirm", name]);
  const { defaultCommand } = definition;
  if (defaultCommand !== undefined && !Object.hasOwn(level.commands, defaultCommand)) {
    flaws.push(["unknown-default-command", defaultCommand]);
  }
  // V8 compiles a function when it is first called, so each step is called only if it has work to do.
  for (const ancestor of parent?.lineage ?? []) if (ancestor.flags.length > 0) placeInherited(level, ancestor);
  if (definition.flags) placeOwn(level, definition.flags, []);
  if (definition.output) placeJson(level);
  placeBuiltIn(level, "help", level, level.helpFlag);
  const versioned = level.lineage.findLast((each) => each.definition.version !== undefined);
  if (versioned) placeBuiltIn(level, "version", versioned, versioned.definition.versionFlag);
  if (definition.args) placeArguments(level);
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
  if (level.flaws.length > 0) (await import("./flaws.js")).refuseFlaws(level);
  return level;
}
