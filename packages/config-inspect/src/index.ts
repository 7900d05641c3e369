import { arg, type CommandSummary, command, flag, type RootCommand } from "@bunting/core";
import type { Layering } from "./layering-schema.js";

/**
 * The `config` command, with `explain`, `check` and `schema` below it. It can be mounted under any name.
 *
 * @example
 * root.withCommands({ config: configCommand() })
 */
export function configCommand(options: CommandSummary & Layering = {}): RootCommand {
  const { extends: _extends, profiles: _profiles, section: _section, ...summary } = options;
  const json = flag.boolean({ env: false, config: false, description: "Print JSON" });
  return command({
    ...summary,
    standalone: true,
    description: options.description ?? "Explain and check the configuration",
    commands: {
      explain: command({
        description: "Show each setting of a command, and where its value comes from",
        parsing: { unknownFlags: "pass" },
        flags: { json },
        args: { command: arg.string({ multiple: true, required: false, description: "The command to explain" }) },
        run: async (input) => (await import("./explain.js")).explain(input, input.args.command, input.flags.json),
      }),
      check: command({
        description: "Check the configuration against every command",
        flags: { json },
        run: async (input) => (await import("./check.js")).check(input, input.flags.json),
      }),
      schema: command({
        description: "Print a JSON Schema of the config file, for editors",
        run: async (input) => (await import("./schema.js")).printSchema(input, options),
      }),
    },
  });
}
