import type { CallOutcome } from "@bunting/core/addon";
import type { CallToolResult } from "@modelcontextprotocol/server";
import type { Ending } from "./call-process.js";

type Failure = CallOutcome["errors"][number];

/** Says how a result differs from the tool's schema, if it does. */
export type ResultCheck = (outcome: CallOutcome) => Promise<string | undefined>;

const blocks = (...texts: string[]) => texts.filter(Boolean).map((text) => ({ type: "text" as const, text }));

const failure = (code: string, message: string, exitCode = 1): Failure => ({ code, message, exitCode, problems: [] });

/** A tool error. Each failure is a block that holds its line of `--json`. */
export function toolError(failures: readonly Failure[], ...further: string[]): CallToolResult {
  return { isError: true, content: blocks(...failures.map((error) => JSON.stringify({ error })), ...further) };
}

/** A failure that the command's run did not report itself. */
function silentFailure({ began, exitCode, signal }: Ending): Failure | undefined {
  if (!began) return failure("not-started", "the program ended before it reached its mcp command", exitCode || 1);
  if (signal) return failure("stopped", `the command was stopped by ${signal}`);
  return exitCode ? failure("exit", `the command ended with the exit code ${exitCode}`, exitCode) : undefined;
}

/** What the client gets for a call that has ended. `check` is there if the tool has a schema for its result. */
export async function toolResult(ending: Ending, check: ResultCheck | undefined): Promise<CallToolResult> {
  const { outcome, stdout, stderr } = ending;
  const printed = [stdout, stderr && `Standard error:\n${stderr}`];
  const json = outcome && "result" in outcome ? JSON.stringify(outcome.result) : "";
  if (outcome?.errors.length) return toolError(outcome.errors, json && `Result so far:\n${json}`, ...printed);
  const silent = silentFailure(ending);
  if (silent) return toolError([silent], json, ...printed);
  if (!outcome || !json) {
    if (check) return toolError([failure("no-result", "the command ended early, with no result")], ...printed);
    return {
      content: blocks(stdout || (stderr ? "" : "The command succeeded, and printed nothing."), ...printed.slice(1)),
    };
  }
  const mismatch = await check?.(outcome);
  if (mismatch) return toolError([failure("invalid-result", `the command ran, but ${mismatch}`)], json, ...printed);
  return { content: blocks(json, ...printed), structuredContent: outcome.result };
}
