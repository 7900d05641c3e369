import { command, flag } from "@bunting/cli";
import { table } from "../output/table.js";
import { root } from "../root.js";
import { type Counts, summarize } from "../scan/summary.js";
import { dirs, format } from "./shared.js";

export default command({
  parent: root,
  flags: {
    sort: flag.choice(["lines", "files", "bytes", "extension"], {
      short: "s",
      default: "lines",
      description: "Column to sort by",
    }),
    format,
  },
  args: { dirs },
  async run({ flags, args, context, stdout }) {
    const summary = await summarize(context.scanner.scan(args.dirs), flags.sort);
    if (flags.format === "json") {
      stdout.write(`${JSON.stringify(summary, null, 2)}\n`);
      return;
    }
    const row = (name: string, { files, lines, bytes }: Counts) => [name, files, lines, bytes];
    const rows = summary.extensions.map((counts) => row(counts.extension || "(none)", counts));
    stdout.write(table(["Extension", "Files", "Lines", "Bytes"], [...rows, row("Total", summary.total)]));
  },
});
