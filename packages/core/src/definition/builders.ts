import type { ParameterOptions, Parser } from "./options.js";
import type { FlagSet, Parameter, ValueType } from "./parameter.js";

type Builder = (options?: ParameterOptions) => Parameter;

/**
 * `flag` and `arg` differ only in their types. A large program calls these thousands of times, so they do no work.
 * Each is written out: one shared function would be called often enough to wake V8's optimiser, which takes 3 MiB.
 */
export const builders: Record<Exclude<ValueType, "choice" | "custom">, Builder> &
  Record<"choice" | "custom" | "tuple" | "data" | "group", unknown> = {
  string: (options) => ({ type: "string", options }),
  int: (options) => ({ type: "int", options }),
  bigint: (options) => ({ type: "bigint", options }),
  number: (options) => ({ type: "number", options }),
  boolean: (options) => ({ type: "boolean", options }),
  count: (options) => ({ type: "count", options }),
  duration: (options) => ({ type: "duration", options }),
  date: (options) => ({ type: "date", options }),
  url: (options) => ({ type: "url", options }),
  path: (options) => ({ type: "path", options }),
  map: (options) => ({ type: "map", options }),
  choice: (choices: readonly string[], options?: ParameterOptions): Parameter => ({ type: "choice", options, choices }),
  custom: (parser: Parser, options?: ParameterOptions): Parameter => ({ type: "custom", options, parser }),
  tuple: (places: readonly Parameter[], options?: ParameterOptions): Parameter => ({ type: "custom", options, places }),
  data: (schema: Parameter["schema"], options?: ParameterOptions): Parameter => ({ type: "custom", options, schema }),
  group: (members: FlagSet) => ({ type: "group", members }),
};
