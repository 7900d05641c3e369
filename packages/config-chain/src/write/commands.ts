import { arg, type Command, command, flag, type RootCommand } from "@bunting/core";
import type { ConfigFiles } from "./options.js";

const actions = () => import("./actions.js");
const completions = () => import("./complete.js");

/**
 * The commands `get`, `set`, `unset` and `path`, to mount below `config`. Tab takes its keys from `root`.
 *
 * @example
 * commands: (root) => ({ config: configCommand().withCommands(writeCommands(root, { formats: [yamlFormat] })) })
 */
export function writeCommands(
  root: Command,
  files?: ConfigFiles,
): Record<"get" | "set" | "unset" | "path", RootCommand> {
  const option = (description: string) => flag.boolean({ env: false, config: false, description });
  const project = option("Use the project's config file, and not the user's");
  const key = arg.string({
    description: "The setting, after its command's name for that command alone: COMMAND.NAME",
    complete: async (input) => (await completions()).completeKeys(root as RootCommand, input),
  });
  const value = arg.string({
    multiple: true,
    required: false,
    description: "Its value, or each item of a list. For a secret, - reads standard input",
    complete: async (input) => (await completions()).completeValues(root as RootCommand, input),
  });
  // They are standalone, so that they run however broken the config is.
  return {
    get: command({
      standalone: true,
      description: "Print the value of a setting that is in effect",
      flags: { reveal: option("Print it even if it is secret") },
      args: { key },
      run: async (input) => (await actions()).get(input, input.args.key, input.flags.reveal, { files }),
    }),
    set: command({
      standalone: true,
      description: "Write a setting to the config file",
      parsing: { unknownFlags: "pass", argFiles: false },
      flags: { project },
      args: { key, value },
      run: async (input) => (await actions()).set(input, input.args.key, input.args.value, { files, ...input.flags }),
    }),
    unset: command({
      standalone: true,
      description: "Remove a setting from the config file",
      flags: { project },
      args: { key },
      run: async (input) => (await actions()).unset(input, input.args.key, { files, ...input.flags }),
    }),
    path: command({
      standalone: true,
      description: "Print the path of the config file that set writes",
      flags: { project },
      run: async (input) => (await actions()).printPath(input, { files, ...input.flags }),
    }),
  };
}
