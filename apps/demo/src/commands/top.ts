import { command, flag } from "@bunting/cli";
import { filesSchema } from "../output/schemas.js";
import { table } from "../output/table.js";
import { root } from "../root.js";
import { largest } from "../scan/summary.js";
import { dirs, format } from "./shared.js";

export default command({
  parent: root,
  flags: {
    limit: flag.int({ short: "n", default: 10, min: 1, description: "How many files to list" }),
    by: flag.choice(["bytes", "lines"], { default: "bytes", description: "What makes a file large" }),
    format,
  },
  args: { dirs },
  outputSchema: filesSchema,
  run: ({ flags, args, context }) => largest(context.scanner.scan(args.dirs), flags.by, flags.limit),
  output(files, { flags }) {
    if (flags.format === "json") return `${JSON.stringify(files, null, 2)}\n`;
    const rows = files.map(({ path, lines, bytes }) => [path, lines, bytes]);
    return table(["File", "Lines", "Bytes"], rows);
  },
});
