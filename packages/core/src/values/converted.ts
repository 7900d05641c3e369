import type { Refusal } from "../tree/fault.js";

export type Converted<Value = unknown> = { readonly value: Value } | Refusal;

export const MALFORMED: Refusal = { reason: "syntax" };
