import { type CommandSummary, command, flag, type HelpRenderer, type RootCommand } from "@bunting/core";

/** The options of `docsCommand`. With neither `renderer` nor `renderers` it writes Markdown. */
export interface DocsCommandOptions extends CommandSummary {
  /** The one format to write. */
  readonly renderer?: HelpRenderer | undefined;
  /** Formats by name, for a `--format` flag. The first is the default. */
  readonly renderers?: Readonly<Record<string, HelpRenderer>> | undefined;
}

const TYPED_ONLY = { env: false, config: false } as const;

/**
 * A command that documents the whole program that it is mounted in, lazy commands included.
 * It prints one page, or writes it with `--file`, or writes a page for each command with `--out`.
 *
 * @example
 * root.withCommands({ docs: docsCommand({ renderers: { markdown: markdownHelp(), man: manHelp({ format: "roff" }) } }) });
 */
export function docsCommand(options: DocsCommandOptions = {}): RootCommand {
  const { renderer, renderers, ...summary } = options;
  const names = Object.keys(renderers ?? {});
  if (renderers && (renderer || names.length === 0)) {
    throw new TypeError("docsCommand takes either `renderer` or `renderers`, and `renderers` must not be empty");
  }
  const formatFlag = { format: flag.choice(names, { ...TYPED_ONLY, default: names[0], description: "What to write" }) };
  return command({
    ...summary,
    description: summary.description ?? "Print or write the documentation of every command",
    standalone: true,
    flags: {
      ...((renderers && formatFlag) as typeof formatFlag),
      out: flag.path({ ...TYPED_ONLY, directoriesOnly: true, description: "Write a page for each command in `DIR`" }),
      file: flag.path({ ...TYPED_ONLY, description: "Write one page for all commands to `FILE`" }),
      check: flag.boolean({ ...TYPED_ONLY, description: "Write nothing, and fail if those files are out of date" }),
    },
    constraints: [{ exclusive: ["out", "file"] }],
    async run(input) {
      const { format, ...request } = input.flags;
      await (await import("./docs.js")).docs(input, request, renderers?.[format as string] ?? renderer);
    },
  });
}
