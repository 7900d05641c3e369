import { lazy, withBatteries } from "@bunting/cli";
import { hclFormat } from "@bunting/cli/config-hcl";
import { withPrompts } from "@bunting/cli/prompt";
import { root } from "./root.js";

const commands = root.withCommands({
  count: lazy(() => import("./commands/count.js"), {
    description: "Count files, lines and bytes by extension",
    effect: "read",
  }),
  top: lazy(() => import("./commands/top.js"), { description: "List the largest files", effect: "read" }),
  init: lazy(() => import("./commands/init.js"), { description: "Write this project's config file", effect: "write" }),
  serve: lazy(() => import("./commands/serve.js"), { description: "Serve the counts as JSON over HTTP" }),
  manual: lazy(() => import("./commands/manual.js"), { description: "Show a command's help in another style" }),
  mcp: lazy(async () => (await import("@bunting/cli/mcp")).mcpCommand({ flags: ["ext", "exclude"] }), {
    description: "Serve the commands to an agent, over the Model Context Protocol",
  }),
});

export const tally = withBatteries(withPrompts(commands), {
  formats: [hclFormat],
  discover: { packageKey: "tally" },
  extends: true,
  profiles: true,
  writeConfig: true,
});
