const PROGRAMMING_ERRORS = ["TypeError", "ReferenceError", "RangeError", "SyntaxError", "EvalError", "URIError"];
/** `fetch` throws a `TypeError` when the network fails, as Node and then as Deno word it. */
const NETWORK_FAULT = /^(fetch failed$|terminated$|error sending request)/;
const DEEPEST = 8;

function ownExitCode(error: unknown, depth: number): number | undefined {
  const code = (error as { exitCode?: unknown } | null)?.exitCode;
  // The system keeps eight bits, which would turn 256 into success.
  if (typeof code === "number") return Number.isInteger(code) && code >= 0 && code < 256 ? code : 1;
  if (!(error instanceof AggregateError) || depth > DEEPEST) return undefined;
  return error.errors.map((member) => ownExitCode(member, depth + 1)).find((found) => found !== undefined);
}

export function exitCodeOf(error: unknown): number {
  return ownExitCode(error, 0) ?? 1;
}

function textOf(error: unknown, debug: boolean): string {
  if (error instanceof Error) {
    const isBug =
      PROGRAMMING_ERRORS.includes(error.name) && !("exitCode" in error) && !NETWORK_FAULT.test(error.message);
    if (!debug && !isBug)
      return (
        error.message ||
        ((error instanceof AggregateError && error.errors.length > 0) || "exitCode" in error ? "" : error.name)
      );
    return error.stack?.includes(error.message) ? error.stack : `${error.name}: ${error.message}\n${error.stack ?? ""}`;
  }
  if (typeof error !== "object" || !error) return String(error);
  if ("message" in error && typeof error.message === "string") return error.message;
  return process.getBuiltinModule("node:util").inspect(error);
}

/** What to print for a thrown value: one message, or one for each member of an `AggregateError`. */
export function messagesOf(error: unknown, debug: boolean, depth = 0): string[] {
  let text = textOf(error, debug);
  if (!(error instanceof Error) || depth > DEEPEST) return [text];
  if (error.cause !== undefined && text) {
    for (const cause of messagesOf(error.cause, debug, depth + 1)) {
      if (!text.includes(cause)) text += `\n  caused by: ${cause}`;
    }
  }
  const members =
    error instanceof AggregateError ? error.errors.flatMap((member) => messagesOf(member, debug, depth + 1)) : [];
  return [text, ...members].filter(Boolean);
}
