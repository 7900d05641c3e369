import { type Command, type CommandDefinition, command, flag, type LazyCommand, type run } from "@bunting/core";
import { addedCommands } from "./commands.js";
import { configHook } from "./config-hook.js";
import { FORMATS } from "./formats.js";
import type { BatteriesOptions } from "./options.js";
import { hasCommand, hasFlag } from "./taken.js";

/** These are meant for `config`, whether or not the program has them. */
const CONFIG_WORDS = ["get", "set", "unset", "path"];

const PROFILE = { config: false, overridable: true, description: "Use the config profile `NAME`" };

function below(commands: Readonly<Record<string, LazyCommand>>): Command {
  return command({ standalone: true, description: "Configuration, completion and documentation", commands });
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
    description: `Read settings from \`FILE\`${options.discover === false ? "" : " in place of the usual files"}`,
    extensions: formats.flatMap(({ extensions }) => extensions),
  };
  const config = flag.path<false, false, false>(configOptions);
  const hasProfileFlag = options.profiles && !hasFlag(definition, "profile");
  const wanted = { config: options.configCommand, completion: options.completion, docs: options.docs };
  let program: Command;
  const chosen = Object.fromEntries(
    Object.entries(addedCommands(options, () => program)).filter(
      ([name]) => wanted[name as keyof typeof wanted] !== false,
    ),
  );
  const mounted = options.under === undefined ? chosen : { [options.under]: below(chosen) };
  const isFree = (own: Parameters<typeof hasCommand>[0], name: string) =>
    !hasCommand(own, name) && definition.flags?.[name]?.type !== "group";
  const yielding: Record<string, readonly string[]> = {};

  const extended: CommandDefinition = {
    configFiles: options.discover === false ? undefined : { ...Object(options.discover), formats },
    ...definition,
    flags: {
      ...definition.flags,
      ...(hasConfigFlag && { config }),
      ...(hasProfileFlag && {
        profile: flag.string({
          ...PROFILE,
          complete: async (input) => (await import("./profiles.js")).names(extended, input),
        }),
      }),
    },
    config: configHook(definition.config, hasConfigFlag, formats, options),
    // `writeConfig` finds the files by this.
    [Symbol.for("bunting.files")]: [options, formats, hasConfigFlag],
    commands: (parent: Command) => {
      program = parent;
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
