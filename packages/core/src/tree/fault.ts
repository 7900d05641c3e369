import type { Problem } from "../base/errors.js";
import type { Origin } from "../base/origin.js";
import type { Level, Slot } from "./model.js";

/** Why a value was refused. What is expected in its place follows from the flag, so it needs no words here. */
export interface Refusal {
  readonly reason:
    | "syntax"
    | "range"
    | "negative"
    | "inexact"
    | "unquoted"
    | "shape"
    | "length"
    | "no-such-date"
    | "path"
    | "parser";
  /** A parser's own message, or the code of a path's fault. */
  readonly detail?: string;
}

/** A flag that a constraint names, with the origin of its value if it is set. */
export interface Member {
  readonly slot: Slot;
  readonly origin: Origin | undefined;
}

/** A problem or a warning before it has words, which are loaded only when there is something to say. */
export type Fault = Kind & {
  /** The place in an argument file of the word that it is about. */
  at?: Origin | undefined;
};

type Kind =
  | { code: "unknown-flag"; level: Level; spelling: string; word: string }
  | { code: "misplaced-flag"; level: Level; spelling: string; command: string }
  | { code: "ambiguous-flag" | "ambiguous-command"; spelling: string; matches: readonly string[] }
  | { code: "typographic-dash"; spelling: string; meant: string }
  | { code: "missing-value"; slot: Slot; spelling: string; next: string | undefined; place?: number }
  | { code: "unexpected-value" | "repeated-flag"; spelling: string }
  | { code: "unknown-command"; level: Level; word: string }
  | { code: "unexpected-argument"; level: Level; words: readonly string[] }
  | { code: "missing-flag" | "missing-argument"; slot: Slot }
  | { code: "invalid-value"; slot: Slot; origin: Origin; secret: boolean; given: unknown; refusal: Refusal }
  | { code: "failed-validation"; message: string; slot?: Slot; origin?: Origin }
  | { code: "requires"; members: readonly Member[] }
  | { code: "conflicting-implications"; slot: Slot; members: readonly Member[] }
  | { code: "exclusive" | "together" | "one-of"; members: readonly Member[] }
  | { code: "one-dash"; meant: string; read: readonly string[] }
  | { code: "deprecated-flag" | "untrusted"; slot: Slot; origin: Origin }
  | { code: "deprecated-command"; level: Level }
  | { code: "worded"; problem: Problem };

/** Whether a fault only says that a value is missing. A `one-of` is otherwise a clash. */
export function isUnmet(fault: Fault): boolean {
  if (fault.code === "one-of") return fault.members.every(({ origin }) => !origin);
  return (
    fault.code === "missing-flag" ||
    fault.code === "missing-argument" ||
    fault.code === "together" ||
    fault.code === "requires"
  );
}
