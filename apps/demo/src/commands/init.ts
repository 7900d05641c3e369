import { command, flag } from "@bunting/cli";
import { configFileToWrite, writeConfig } from "@bunting/cli/config-write";
import { SORT_COLUMNS } from "./shared.js";

// These are the answers to write, so no variable and no file that is there may give them.
const answer = { env: false, config: false } as const;

export default command({
  // It has no need of the scanner, and must run even where the config holds a bad value.
  standalone: true,
  longDescription: "It asks for what the flags leave out. The rest of a file that exists stays as it is.",
  examples: [{ command: "tally init --exclude dist --sort bytes --yes", description: "Ask nothing" }],
  flags: {
    exclude: flag.string({
      ...answer,
      short: "x",
      multiple: true,
      description: "Always skip files and folders called exactly `NAME`",
      prompt: "Which files and folders should be skipped?",
    }),
    sort: flag.choice(SORT_COLUMNS, {
      ...answer,
      short: "s",
      default: "lines",
      description: "Column that count sorts by",
      prompt: "Which column should the counts be sorted by?",
    }),
  },
  async confirm(input) {
    const { path, exists } = await configFileToWrite(input, { project: true });
    return exists ? `Change ${path}?` : undefined;
  },
  async run(input) {
    const { flags, origins } = input;
    const { exists } = await configFileToWrite(input, { project: true });
    const values = {
      ...(flags.exclude.length > 0 && { exclude: flags.exclude }),
      // A default that nobody chose must not replace what the file says.
      ...(!(exists && origins.sort?.kind === "default") && { "count.sort": flags.sort }),
    };
    return writeConfig(input, values, { project: true });
  },
  output: ({ path, changed }) => `${changed ? "Wrote" : "Nothing to change in"} ${path}\n`,
});
