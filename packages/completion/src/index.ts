import { arg, type CommandSummary, command, flag, type RootCommand } from "@bunting/core";
import { ANSWER_COMMAND, VERSION } from "./exchange.js";
import type { Shell } from "./shell.js";

export type { CompletionTarget, Shell } from "./shell.js";

/** The options of `completionCommand`. */
export interface CompletionCommandOptions extends CommandSummary {
  /** The shells to write scripts for, such as `bash` from `@bunting/completion-bash`. */
  readonly shells: readonly Shell[];
}

/**
 * The command that prints a shell's completion script, and answers that script on Tab.
 * It is standalone, and can be mounted under any name at any depth.
 *
 * @example
 * root.withCommands({ completion: completionCommand({ shells: [bash, zsh, fish, powershell] }) });
 */
export function completionCommand({ shells, ...summary }: CompletionCommandOptions): RootCommand {
  const typedOnly = { env: false, config: false } as const;
  const completion = command({
    ...summary,
    standalone: true,
    description: summary.description ?? "Print a script for Tab completion",
    flags: {
      program: flag.string({ ...typedOnly, description: "Write the script for a program called `NAME`" }),
    },
    args: {
      shell: arg.choice(
        shells.map(({ name }) => name),
        { description: "The shell to write it for" },
      ),
    },
    // The program's own renderer may know nothing of instructions.
    help: async (data, target) => (await import("./script.js")).installHelp(data, target),
    run: async (input) => (await import("./script.js")).printScript(shells, input),
    commands: () => ({
      [ANSWER_COMMAND]: command({
        standalone: true,
        hidden: true,
        flags: { exchange: flag.choice([VERSION], { ...typedOnly, required: true }) },
        run: async (input) => (await import("./answer.js")).answer(input),
      }),
    }),
  });
  const instructions = async (program: string, mounted: string) =>
    (await import("./script.js")).installSections(shells, program, mounted);
  return { ...completion, definition: { ...completion.definition, instructions } };
}
