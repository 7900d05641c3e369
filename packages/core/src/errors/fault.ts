import type { Origin } from "../resolve/resolver.js";
import type { Level } from "../tree/level.js";
import type { Slot } from "../tree/slot.js";
import type { Refusal } from "../values/converted.js";
import type { Problem } from "./errors.js";

/** A flag that a constraint names, with the origin of its value if it is set. */
export interface Member {
  readonly slot: Slot;
  readonly origin: Origin | undefined;
}

/** A problem or a warning before it has words, which are loaded only when there is something to say. */
export type Fault =
  | { code: "unknown-flag"; level: Level; spelling: string; word: string }
  | { code: "misplaced-flag"; level: Level; spelling: string; command: string }
  | { code: "ambiguous-flag" | "ambiguous-command"; spelling: string; matches: readonly string[] }
  | { code: "typographic-dash"; spelling: string; meant: string }
  | { code: "missing-value"; slot: Slot; spelling: string; next: string | undefined }
  | { code: "unexpected-value" | "repeated-flag"; spelling: string }
  | { code: "unknown-command"; level: Level; word: string }
  | { code: "unexpected-argument"; level: Level; words: readonly string[] }
  | { code: "missing-flag" | "missing-argument"; slot: Slot }
  | { code: "invalid-value"; slot: Slot; origin: Origin; secret: boolean; given: unknown; refusal: Refusal }
  | { code: "failed-validation"; message: string; slot?: Slot; origin?: Origin }
  | { code: "exclusive" | "together" | "one-of"; members: readonly Member[] }
  | { code: "deprecated-flag"; slot: Slot; origin: Origin }
  | { code: "deprecated-command"; level: Level }
  | { code: "worded"; problem: Problem };

/** A mistake in a definition that a run can meet, with the name that it concerns. */
export type Flaw = readonly [
  code:
    | "not-a-command"
    | "not-a-parameter"
    | "bad-name"
    | "duplicate-flag"
    | "redeclared-flag"
    | "group-is-command"
    | "required-with-default"
    | "required-after-optional"
    | "ambiguous-arguments"
    | "unknown-constraint-key"
    | "unknown-default-command"
    | "duplicate-command"
    | "standalone-with-parent",
  name: string,
];
