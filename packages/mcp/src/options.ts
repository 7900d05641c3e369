import type { CommandSummary } from "@bunting/core";

/** A command that could be served as a tool. */
export interface McpTool {
  /** The tool's name: `repo_list`. */
  readonly name: string;
  /** The names that lead to the command: `["repo", "list"]`. */
  readonly path: readonly string[];
  readonly effect: "read" | "write" | "destructive";
}

/** The options of `mcpCommand`. */
export interface McpCommandOptions extends Omit<CommandSummary, "effect"> {
  /** Narrows the tools. It is asked about each command that has an `effect` and is not hidden. */
  readonly include?: ((tool: McpTool) => boolean) | undefined;
  /** The dotted keys of further flags that a caller may set: inherited ones, and those that imply a guarded flag. */
  readonly flags?: readonly string[] | undefined;
  /** How many calls run at once. Others wait their turn. 4 unless set. */
  readonly maxCalls?: number | undefined;
  /** The most bytes in a result's JSON. Half as many are kept of each stream that a command prints to. 1,000,000 unless set. */
  readonly maxBytes?: number | undefined;
}
