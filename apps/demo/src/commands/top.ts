import { command, flag } from "@bunting/cli";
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
  async run({ flags, args, context, stdout }) {
    const files = await largest(context.scanner.scan(args.dirs), flags.by, flags.limit);
    const rows = files.map(({ path, lines, bytes }) => [path, lines, bytes]);
    stdout.write(
      flags.format === "json" ? `${JSON.stringify(files, null, 2)}\n` : table(["File", "Lines", "Bytes"], rows),
    );
  },
});
