/** Why a value was refused. What is expected in its place follows from the flag, so it needs no words here. */
export interface Refusal {
  readonly reason: "syntax" | "range" | "inexact" | "unquoted" | "shape" | "no-such-date" | "path" | "parser";
  /** A parser's own message, or the code of a path's fault. */
  readonly detail?: string;
}

export type Converted<Value = unknown> = { readonly value: Value } | Refusal;

export const MALFORMED: Refusal = { reason: "syntax" };
