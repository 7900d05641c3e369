import type {
  HelpCommand,
  HelpConfigFiles,
  HelpData,
  HelpDefaultCommand,
  HelpFlag,
  HelpIdentity,
  HelpSection,
} from "@bunting/help";
import { fullName } from "../tree/full-name.js";
import { createChild, sound } from "../tree/level.js";
import type { Level, Slot } from "../tree/model.js";
import { offeredFlags } from "../tree/offered.js";
import { shownCommands } from "../tree/shown-commands.js";
import { collects, isRequired } from "../tree/slot.js";
import { matchSubcommands, summarized, summaryOf } from "../tree/subcommands.js";
import { repeats } from "../tree/walk.js";
import { flagData, parameterData, plain } from "./parameter-data.js";
import { resultData } from "./result-data.js";

/** Places a subcommand so that it gets its own help. Only deep data has one. */
type Descend = (level: Level, name: string) => Promise<Level | undefined>;

const isShown = (slot: Slot) => !slot.options.hidden;
const isDashed = (slot: Slot) => !!slot.options.afterDashes;

export async function versionOf({ definition: { version } }: Level): Promise<string | undefined> {
  return typeof version === "function" ? version() : version;
}

async function identity(level: Level): Promise<HelpIdentity> {
  const { authors = [], copyright } = level.definition;
  return plain<HelpIdentity>({ name: level.name, version: await versionOf(level), authors: [...authors], copyright });
}

export function usageOf(level: Level): string {
  const { usage, run, defaultCommand } = level.definition;
  if (usage !== undefined) return [usage].flat().join("\n");
  const head = fullName(level) + (level.spellings.size > 0 && !level.definition.parsing?.raw ? " [flags]" : "");
  const args = level.args
    .filter(isShown)
    .sort((a, b) => +isDashed(a) - +isDashed(b))
    .map((slot) => {
      const name = parameterData(slot).placeholder ?? slot.name;
      const dashes = isDashed(slot) ? "-- " : "";
      const dots = collects(slot) ? "..." : "";
      return isRequired(slot) ? ` ${dashes}<${name}>${dots}` : ` [${dashes}${name}${dots}]`;
    });
  const own = head + args.join("");
  if (shownCommands(level).length === 0) return own;
  if (args.length > 0) return `${own}\n${head} <command>`;
  return `${head} ${run || defaultCommand ? "[command]" : "<command>"}`;
}

async function commandData(
  level: Level,
  name: string,
  program: HelpIdentity,
  descend?: Descend,
): Promise<HelpCommand[]> {
  const child = descend && (await descend(level, name));
  if (child && summarized(child, "hidden")) return [];
  const summary = summaryOf(level, name);
  const help = child && (await describe(child, program, descend));
  return [
    plain<HelpCommand>({
      name,
      description: summary.description ?? help?.description,
      aliases: [...(summary.aliases ?? [])],
      category: summary.category ?? help?.category,
      deprecated: summary.deprecated || help?.deprecated,
      effect: summary.effect ?? help?.effect,
      isDefault: name === level.definition.defaultCommand,
      help,
    }),
  ];
}

async function defaultData(level: Level, program: HelpIdentity): Promise<HelpDefaultCommand | undefined> {
  const { defaultCommand: name, usage } = level.definition;
  if (name === undefined || repeats(level)) return undefined;
  try {
    const child = await sound(await createChild(level, name));
    if (summarized(child, "hidden")) return undefined;
    const help = await describe(child, program);
    const inner = help.defaultCommand;
    const last = inner ?? help;
    const line = usage === undefined && last.arguments.length > 0 ? last.usage?.split("\n")[0] : undefined;
    return plain<HelpDefaultCommand>({
      name: inner ? `${name} ${inner.name}` : name,
      usage: line?.replace(help.fullName, () => fullName(level)),
      arguments: last.arguments,
      flags: [...(inner?.flags ?? []), ...help.flags.filter(({ builtIn }) => !builtIn)],
    });
  } catch {
    // The parent's help must work although the command cannot be loaded. Running it will say why.
    return undefined;
  }
}

function configFilesOf(level: Level, program: HelpIdentity): HelpConfigFiles | undefined {
  const search = level.active.findLast(({ definition }) => definition.configFiles)?.definition.configFiles;
  if (!search) return undefined;
  const { name = program.name, formats, files, packageKey, section, systemDir } = search;
  const extensions = formats.flatMap((format) => format.extensions);
  return plain<HelpConfigFiles>({ name, extensions, files, packageKey, section, systemDir });
}

async function describe(level: Level, program: HelpIdentity, descend?: Descend): Promise<HelpData> {
  const { definition } = level;
  const isGreedy = level.hasDialect ? (await import("../parse/dialect.js")).isGreedy : undefined;
  const readsFiles = level.hasDialect && (await import("../parse/dialect.js")).inherited(level, "argFiles");
  const flags = (slots: readonly Slot[]): HelpFlag[] =>
    slots.map((slot) => flagData(slot, level, isGreedy?.(level, slot)));
  const visible = offeredFlags(level).filter(isShown);
  const typed = visible.filter(({ options }) => options.argv !== false);
  const hasRules = level.active.some((each) => each.definition.constraints);
  const isRaw = definition.parsing?.raw;
  const builtIns = isRaw ? [] : level.builtIns;
  const sections = (list: readonly HelpSection[] = []) => list.map(({ header, body }) => ({ header, body }));
  const commands: HelpCommand[] = [];
  for (const name of shownCommands(level)) commands.push(...(await commandData(level, name, program, descend)));

  return plain<HelpData>({
    ...(level.parent ? await identity(level) : program),
    fullName: fullName(level),
    path: [...level.path],
    program,
    description: summarized(level, "description"),
    longDescription: definition.longDescription,
    usage: usageOf(level),
    aliases: [...(level.parent ? (summaryOf(level.parent, level.name).aliases ?? []) : [])],
    category: summarized(level, "category"),
    deprecated: summarized(level, "deprecated") || undefined,
    effect: summarized(level, "effect"),
    result: definition.output && resultData(level),
    commands,
    helpCommand:
      (commands.length > 0 && level.helpFlag !== false && matchSubcommands(level, "help").length === 0) || undefined,
    defaultCommand: await defaultData(level, program),
    configFiles: configFilesOf(level, program),
    arguments: level.args.filter(isShown).map(parameterData),
    flags: flags([...typed, ...builtIns].filter((slot) => slot.level === level)),
    globalFlags: flags(typed.filter((slot) => slot.level !== level)),
    settings: flags(visible.filter(({ options }) => options.argv === false)),
    ...(hasRules ? (await import("./rule-data.js")).ruleData(level, visible) : { constraints: [] }),
    confirm: typeof definition.confirm === "function" || definition.confirm,
    argFiles: (!isRaw && readsFiles) || undefined,
    examples: (definition.examples ?? []).map((example) =>
      typeof example === "string" ? { command: example } : plain(example),
    ),
    sections: { before: sections(definition.helpSections?.before), after: sections(definition.helpSections?.after) },
    instructions: await definition.instructions?.(program.name, fullName(level)),
    text: typeof definition.help === "string" ? definition.help : undefined,
  });
}

export async function levelData(level: Level, descend?: Descend): Promise<HelpData> {
  return describe(level, await identity(level.lineage[0] as Level), descend);
}
