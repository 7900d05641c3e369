import type { MaybePromise } from "../base/resolver.js";

/** Something that a question offers. The answer is its `value`. */
export interface Choice {
  readonly value: string;
  readonly description?: string | undefined;
}

/** One thing to ask. Its texts hold no secret, but are the author's, and are not yet safe to print in a terminal. */
export interface Question {
  /** `"boolean"` is for a value, and `"confirm"` for a command's `confirm`. Both are answered with a boolean. */
  readonly kind: "text" | "choice" | "boolean" | "confirm";
  readonly message: string;
  /** The dotted key of the flag or the argument, where it is about one. */
  readonly key?: string | undefined;
  /** What is expected, in words. */
  readonly hint?: string | undefined;
  /** Why the last answer was refused. */
  readonly problem?: string | undefined;
  /** The answer must not be shown. */
  readonly secret?: boolean | undefined;
  /** An empty answer is accepted: it keeps the default, gives no value, or ends a list. */
  readonly optional?: boolean | undefined;
  /** It takes a list. A `"text"` question may instead be given one item, and is then asked again for the next. */
  readonly multiple?: boolean | undefined;
  /** The default, for people to read. */
  readonly defaultText?: string | undefined;
  /** The default of a `"boolean"`, or those of the `choices` that are the default. */
  readonly initial?: boolean | readonly string[] | undefined;
  readonly choices?: readonly Choice[] | undefined;
  /** What the author's `complete` offers. Other text is accepted too. It gives nothing if that fails or is slow. */
  readonly suggest?: (() => Promise<readonly Choice[]>) | undefined;
  /** For a path with no `complete`: the files and folders that start with what has been typed so far. */
  readonly suggestPaths?: ((typed: string) => readonly string[]) | undefined;
}

/** Text as it would be typed, a list of such texts, or a yes or a no. */
export type Answer = string | boolean | readonly string[];

/** Answers questions. `undefined` says that nobody can, and the run goes on as it does with no terminal. */
export type Respondent = (question: Question, signal: AbortSignal) => MaybePromise<Answer | undefined>;
