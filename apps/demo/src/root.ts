import { jsonFile } from "@bunting/config-json";
import { command, flag } from "@bunting/core";
import { createScanner } from "./scan/scanner.js";

// Subcommands import this file for its types, so it imports none of them. tally.ts joins the two.
export const root = command({
  name: "tally",
  version: "1.0.0",
  description: "Count files, lines and bytes by extension",
  longDescription:
    "Binary files, symbolic links, .git and node_modules are skipped. A last line with no newline counts as a line. " +
    "Nothing is written to disk.",
  examples: [
    { command: "tally count src docs", description: "Count two folders" },
    { command: "tally top --limit 5 --ext ts", description: "Find the five largest TypeScript files" },
  ],
  envPrefix: "TALLY",
  defaultCommand: "count",
  flags: {
    config: flag.path({ short: "c", config: false, description: "Read settings from a JSON `FILE`" }),
    ext: flag.string({
      short: "e",
      multiple: true,
      separator: ",",
      description: "Only files with the extension `EXT`",
    }),
    exclude: flag.string({ short: "x", multiple: true, description: "Also skip files and folders called `NAME`" }),
    progress: flag.boolean({ default: true, description: "Show progress on a terminal when the work is long" }),
  },
  config: ({ flags }) => jsonFile(flags.config),
  before: ({ flags, cwd, stderr }) => ({
    scanner: createScanner({ cwd, stderr, extensions: flags.ext, exclude: flags.exclude, progress: flags.progress }),
  }),
  // This also runs on Ctrl-C, so the progress line is never left on the screen.
  after: ({ context }) => context.scanner.close(),
});
