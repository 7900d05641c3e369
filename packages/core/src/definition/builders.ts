import type { ParameterOptions, Parser } from "./options.js";
import type { FlagSet, Parameter, ValueType } from "./parameter.js";

const builder =
  (type: ValueType) =>
  (options?: ParameterOptions): Parameter => ({ type, options });

/** `flag` and `arg` differ only in their types. A large program calls these thousands of times, so they do no work. */
export const builders: Record<ValueType | "group", unknown> = {
  string: builder("string"),
  int: builder("int"),
  bigint: builder("bigint"),
  number: builder("number"),
  boolean: builder("boolean"),
  count: builder("count"),
  duration: builder("duration"),
  date: builder("date"),
  url: builder("url"),
  path: builder("path"),
  map: builder("map"),
  choice: (choices: readonly string[], options?: ParameterOptions): Parameter => ({ type: "choice", options, choices }),
  custom: (parser: Parser, options?: ParameterOptions): Parameter => ({ type: "custom", options, parser }),
  group: (members: FlagSet) => ({ type: "group", members }),
};
