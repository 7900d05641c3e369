import { arg, command, flag, type RootCommand } from "@bunting/core";

/** The options of `configCommand`. */
export interface ConfigCommandOptions {
  /** What its parent's help says of it. */
  readonly description?: string | undefined;
  /** The heading that its parent's help lists it under. */
  readonly category?: string | undefined;
  /** Leaves it out of help and completion. */
  readonly hidden?: boolean | undefined;
}

/**
 * The `config` command, with `explain`, `check` and `schema` below it. It can be mounted under any name.
 *
 * @example
 * root.withCommands({ config: configCommand() })
 */
export function configCommand(options: ConfigCommandOptions = {}): RootCommand {
  const json = flag.boolean({ env: false, config: false, description: "Print JSON" });
  return command({
    standalone: true,
    description: options.description ?? "Explain and check the configuration",
    category: options.category,
    hidden: options.hidden,
    commands: {
      explain: command({
        description: "Show each setting of a command, and where its value comes from",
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
        run: async (input) => (await import("./schema.js")).printSchema(input),
      }),
    },
  });
}
