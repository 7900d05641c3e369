import { arg, command, flag } from "@bunting/core";
import { root } from "./root.js";

export default command({
  parent: root,
  flags: { port: flag.int({ default: 8080 }), db: flag.group({ pool: flag.int() }) },
  args: { dir: arg.path({ default: "." }) },
  run: ({ flags, args, context }) => [flags.port, flags.db.host, flags.db.pool, args.dir, context.db.host],
});
