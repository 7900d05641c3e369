import { lazy } from "@bunting/core";
import { root } from "./root.js";

export const tally = root.withCommands({
  count: lazy(() => import("./commands/count.js"), { description: "Count files, lines and bytes by extension" }),
  top: lazy(() => import("./commands/top.js"), { description: "List the largest files" }),
  serve: lazy(() => import("./commands/serve.js"), { description: "Serve the counts as JSON over HTTP" }),
});
