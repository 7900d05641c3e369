import { command, type RootCommand } from "@bunting/core";
import { answerCall } from "./answer.js";
import { CALL_MARK } from "./messages.js";
import type { McpCommandOptions } from "./options.js";

export type { McpCommandOptions, McpTool } from "./options.js";

/**
 * A command that serves the program that it is mounted in over the Model Context Protocol, on standard input and
 * output. Each command with an `effect` is a tool. Install `@modelcontextprotocol/server` beside it.
 *
 * @example
 * root.withCommands({ mcp: mcpCommand({ include: ({ effect }) => effect === "read" }) });
 */
export function mcpCommand(options: McpCommandOptions = {}): RootCommand {
  const { include: _include, flags: _flags, maxCalls, maxBytes, ...summary } = options;
  for (const [name, limit = 1] of Object.entries({ maxCalls, maxBytes })) {
    if (!Number.isInteger(limit) || limit < 1)
      throw new TypeError(`mcpCommand's ${name} is ${limit}; expected an integer of at least 1`);
  }
  const mcp = command({
    ...summary,
    description: summary.description ?? "Serve the commands to an agent, over the Model Context Protocol",
    standalone: true,
    async run(input) {
      if (process.send && process.env[CALL_MARK]) await answerCall(input);
      else await (await import("./serve.js")).serve(input, options);
    },
  });
  const mistakes = async (root: RootCommand) => (await (await import("./tools.js")).toolsOf(root, options)).mistakes;
  return { ...mcp, definition: { ...mcp.definition, mistakes } };
}
