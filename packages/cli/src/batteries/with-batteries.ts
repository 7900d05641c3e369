import type { ConfigFormat } from "@bunting/config";
import type { DiscoverOptions } from "@bunting/config-chain";
import {
  type Command,
  type CommandDefinition,
  type ConfigResolver,
  command,
  flag,
  type LazyCommand,
  type run,
} from "@bunting/core";
import { addedCommands } from "./commands.js";
import { FORMATS } from "./formats.js";
import { hasCommand, hasFlag } from "./taken.js";

/** The options of `withBatteries`. Each part is on unless it is `false`. */
export interface BatteriesOptions {
  /** The flag `--config FILE`. */
  readonly configFlag?: boolean | undefined;
  /** The search for config files by the root's name, or the options of `discover` for it. */
  readonly discover?: boolean | Partial<Omit<DiscoverOptions, "formats">> | undefined;
  /** The commands `config explain`, `config check` and `config schema`. */
  readonly configCommand?: boolean | undefined;
  /** The `completion` command. */
  readonly completion?: boolean | undefined;
  /** The `docs` command. */
  readonly docs?: boolean | undefined;
  /** Mounts the three commands below this one word, as in `app self completion`, so that they take no other names. */
  readonly under?: string | undefined;
  /** Formats to read besides YAML, JSON and TOML. */
  readonly formats?: readonly ConfigFormat[] | undefined;
}

/** These are meant for `config`, whether or not the program has them. */
const CONFIG_WORDS = ["get", "set", "unset", "path"];

function below(commands: Readonly<Record<string, LazyCommand>>): Command {
  return command({ standalone: true, description: "Configuration, completion and documentation", commands });
}

function configHook(
  own: CommandDefinition["config"],
  hasConfigFlag: boolean,
  formats: readonly ConfigFormat[],
  search: BatteriesOptions["discover"] = true,
): CommandDefinition["config"] {
  // One resolver for all calls of the hook, since it remembers what it found in each run.
  let discovery: ConfigResolver | undefined;
  return async (input) => {
    const path = hasConfigFlag ? (input.flags as { config?: string }).config : undefined;
    const first = await own?.(input);
    if (path === undefined && !search) return first;
    const { chain, discover } = await import("@bunting/config-chain");
    if (path !== undefined) return chain(first, (await import("@bunting/config")).configFile(path, { formats }));
    const { name } = input.command.ancestors[0] ?? input.command;
    discovery ??= discover({ name, ...(typeof search === "object" && search), formats });
    return chain(first, discovery);
  };
}

/**
 * Adds `--config`, discovery of YAML, JSON and TOML files, and the commands `config`, `completion` and `docs`.
 * A name that the program already uses is skipped. Nothing is loaded until a run needs it.
 *
 * @example
 * await main(withBatteries(root));
 */
export function withBatteries<Root extends Parameters<typeof run>[0]>(
  root: Root,
  options: BatteriesOptions = {},
): Root {
  const { definition } = root;
  const formats = [...FORMATS, ...(options.formats ?? [])];
  const hasConfigFlag = options.configFlag !== false && !hasFlag(definition, "config");
  const configOptions = {
    config: false,
    overridable: true,
    description:
      options.discover === false
        ? "Read settings from `FILE`"
        : "Read settings from `FILE` in place of the usual files",
    extensions: formats.flatMap(({ extensions }) => extensions),
  };
  const config = flag.path<false, false, false>(configOptions);
  const wanted = { config: options.configCommand, completion: options.completion, docs: options.docs };
  const chosen = Object.fromEntries(
    Object.entries(addedCommands()).filter(([name]) => wanted[name as keyof typeof wanted] !== false),
  );
  const mounted = options.under === undefined ? chosen : { [options.under]: below(chosen) };
  const isFree = (own: Parameters<typeof hasCommand>[0], name: string) =>
    !hasCommand(own, name) && definition.flags?.[name]?.type !== "group";
  const yielding: Record<string, readonly string[]> = {};

  const extended: CommandDefinition = {
    ...definition,
    flags: { ...definition.flags, ...(hasConfigFlag && { config }) },
    config: configHook(definition.config, hasConfigFlag, formats, options.discover),
    commands: (parent: Command) => {
      const own = typeof definition.commands === "function" ? definition.commands(parent) : (definition.commands ?? {});
      const added = Object.entries(mounted).filter(([name]) => isFree(own, name));
      // Only now is it known which names are the program's own.
      for (const name of [...added.map(([each]) => each), ...(hasCommand(own, "help") ? [] : ["help"])]) {
        yielding[name] = name === "config" ? CONFIG_WORDS : [];
      }
      return { ...own, ...Object.fromEntries(added) };
    },
    ...((definition.args || definition.defaultCommand) && { yielding }),
  };
  // The definition's types are erased, and what it offers to subcommands is still what the root's type says.
  return command(extended as never) as Command as Root;
}
