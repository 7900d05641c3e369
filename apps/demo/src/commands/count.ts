import { command, flag } from "@bunting/cli";
import { summarySchema } from "../output/schemas.js";
import { table } from "../output/table.js";
import { root } from "../root.js";
import { type Counts, summarize } from "../scan/summary.js";
import { dirs, format, SORT_COLUMNS } from "./shared.js";

export default command({
  parent: root,
  flags: {
    sort: flag.choice(SORT_COLUMNS, {
      short: "s",
      default: "lines",
      description: "Column to sort by",
    }),
    format,
  },
  args: { dirs },
  outputSchema: summarySchema,
  run: ({ flags, args, context }) => summarize(context.scanner.scan(args.dirs), flags.sort),
  output(summary, { flags }) {
    if (flags.format === "json") return `${JSON.stringify(summary, null, 2)}\n`;
    const row = (name: string, { files, lines, bytes }: Counts) => [name, files, lines, bytes];
    const rows = summary.extensions.map((counts) => row(counts.extension || "(none)", counts));
    return table(["Extension", "Files", "Lines", "Bytes"], [...rows, row("Total", summary.total)]);
  },
});
