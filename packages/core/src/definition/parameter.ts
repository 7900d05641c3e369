import type { ParameterOptions, Parser, StandardSchema } from "./options.js";

/** The name of the builder that made a flag or an argument. */
export type ValueType =
  | "string"
  | "int"
  | "bigint"
  | "number"
  | "boolean"
  | "count"
  | "choice"
  | "duration"
  | "date"
  | "url"
  | "path"
  | "map"
  | "custom";

/** What a builder returns: its own arguments, neither copied nor checked until a run reaches them. */
export interface Parameter {
  readonly type: ValueType;
  readonly options: ParameterOptions | undefined;
  readonly choices?: readonly string[] | undefined;
  readonly parser?: Parser | undefined;
  /** What each word of a tuple is. */
  readonly places?: readonly Parameter[] | undefined;
  /** What checks the value of a data flag. */
  readonly schema?: StandardSchema<unknown> | undefined;
}

/** Whether subcommands inherit a flag. A required local flag may be missing when one of them runs. */
export type Reach = "inherited" | "local" | "required-local";

/** A flag whose value is a `Value`. */
export interface Flag<Value = unknown, Where extends Reach = "inherited"> extends Parameter {
  /** For the type checker only. */
  readonly "~flag": { readonly value: Value; readonly reach: Where };
}

/** Flags under one prefix, whose values form a nested object. */
export interface FlagGroup<Members> {
  readonly type: "group";
  readonly members: Members;
}

/** An argument whose value is a `Value`. */
export interface Arg<Value = unknown> extends Parameter {
  /** For the type checker only. */
  readonly "~arg": Value;
}

/** A command's `flags`. */
export interface FlagSet {
  readonly [key: string]: Flag<unknown, Reach> | FlagGroup<FlagSet>;
}

/** A command's `args`, in the order in which they are typed. */
export interface ArgSet {
  readonly [key: string]: Arg;
}
