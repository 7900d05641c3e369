// Errors and warnings under `--json`. Their members are a documented format, so each is named here.

import type { Problem } from "../base/errors.js";
import type { Host } from "../state/host.js";
import { toJson } from "./json.js";

const problemData = ({ code, message, origin, suggestion }: Problem) => ({
  code,
  message,
  origin: origin && {
    kind: origin.kind,
    name: origin.name,
    line: origin.line,
    column: origin.column,
    section: origin.section,
  },
  suggestion,
});

export function printJsonWarning({ stderr }: Host, warning: Problem): void {
  stderr.write(`${toJson({ warning: problemData(warning) })}\n`);
}

/** The message and the problems are already masked. */
export function printJsonError(
  { stderr }: Host,
  error: unknown,
  { message, exitCode, problems = [] }: { message: string; exitCode: number; problems?: readonly Problem[] },
): void {
  const { code } = Object(error);
  const data = {
    code: typeof code === "string" ? code : "error",
    message,
    exitCode,
    problems: problems.map(problemData),
  };
  stderr.write(`${toJson({ error: data })}\n`);
}
