import { formatOrigin, type Origin } from "./origin.js";

/** One thing that is wrong with a command line, the environment or config. */
export interface Problem {
  /** A stable name for the kind of problem, such as `"unknown-flag"` or `"invalid-value"`. */
  readonly code: string;
  /** What was given and what is expected. It leaves out the file or variable, which `origin` names. */
  readonly message: string;
  readonly origin?: Origin;
  /** What the user may have meant. */
  readonly suggestion?: string;
}

/** A problem as one line, led by its file or variable. */
export function formatProblem({ origin, message }: Problem): string {
  if (!origin || (origin.kind === "argv" && !origin.line) || origin.kind === "default") return message;
  return `${origin.kind === "env" ? "environment variable " : ""}${formatOrigin(origin)}: ${message}`;
}

/** A fault that the user can mend. It ends the run with exit code 2 and no stack trace. */
export class UsageError extends Error {
  override readonly name = "UsageError";
  readonly exitCode: number = 2;
  /** The code of the first problem. */
  declare readonly code: string;
  /** Every problem of the run. */
  declare readonly problems: readonly Problem[];

  /** `instanceof` also holds for one that another copy of core made. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass, where one is asked
    const { prototype } = this;
    return prototype === UsageError.prototype ? isUsageError(value) : {}.isPrototypeOf.call(prototype, value as object);
  }

  constructor(problem: string | Problem | readonly Problem[], options?: { cause?: unknown }) {
    const problems = typeof problem === "string" ? [{ code: "usage", message: problem }] : [problem].flat();
    super(problems.map(formatProblem).join("\n"), options);
    Object.assign(this, { code: problems[0]?.code ?? "usage", problems });
  }
}

/** Goes by shape, because each installed copy of core has a class of its own. */
export function isUsageError(error: unknown): error is UsageError {
  return error instanceof Error && error.name === "UsageError" && "problems" in error;
}

/** Ends the run with a message and an exit code. An empty message prints nothing. */
export class ExitError extends Error {
  override readonly name = "ExitError";
  readonly code = "exit";
  declare readonly exitCode: number;

  constructor(message: string, exitCode = 1, options?: { cause?: unknown }) {
    super(message, options);
    Object.assign(this, { exitCode });
  }
}
