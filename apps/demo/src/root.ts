import { command, flag } from "@bunting/cli";

// Subcommands import this file for its types, so it imports none of them. tally.ts joins the two.
export const root = command({
  name: "tally",
  version: "1.0.0",
  description: "Count files, lines and bytes by extension",
  longDescription:
    "Binary files, symbolic links, .git and node_modules are skipped. A last line with no newline counts as a line. " +
    "Counting writes nothing to disk.",
  examples: [
    { command: "tally count src docs", description: "Count two folders" },
    { command: "tally top --limit 5 --ext ts", description: "Find the five largest TypeScript files" },
  ],
  envPrefix: "TALLY",
  defaultCommand: "count",
  flags: {
    ext: flag.string({
      short: "e",
      multiple: true,
      separator: ",",
      description: "Only files with the extension `EXT`, in any letter case",
      complete: async (input) => (await import("./scan/extensions.js")).completeExtensions(input),
    }),
    exclude: flag.string({
      short: "x",
      multiple: true,
      description: "Also skip files and folders called exactly `NAME`",
    }),
    progress: flag.boolean({ default: true, description: "Show progress on a terminal when the work is long" }),
    configUrl: flag.url({ config: false, description: "Read settings from the document at `URL`" }),
  },
  // What only a real run needs is imported here, so that help and Tab do not wait for it.
  config: async ({ flags }) => (await import("./settings.js")).settings(flags.configUrl),
  before: async ({ flags, cwd, stderr }) => ({
    scanner: (await import("./scan/scanner.js")).createScanner({
      cwd,
      stderr,
      extensions: flags.ext,
      exclude: flags.exclude,
      progress: flags.progress,
    }),
  }),
  // This also runs on Ctrl-C, so the progress line is never left on the screen.
  after: ({ context }) => context.scanner.close(),
});
