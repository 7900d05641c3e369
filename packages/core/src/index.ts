export type {
  HelpCommand,
  HelpConstraint,
  HelpData,
  HelpExample,
  HelpFlag,
  HelpIdentity,
  HelpParameter,
  HelpRenderer,
  HelpSection,
  HelpTarget,
  HelpValue,
  TextHelpOptions,
} from "@bunting/help";
export { arg } from "./definition/arg.js";
export {
  type Command,
  type CommandDefinition,
  command,
  type InputOf,
  type LazyCommand,
  lazy,
  type RootCommand,
} from "./definition/command.js";
export type { CommandSummary } from "./definition/command-options.js";
export { flag } from "./definition/flag.js";
export type {
  CommandInfo,
  CommandInput,
  InputStream,
  Middleware,
  OutputStream,
  RunningCommand,
} from "./definition/input.js";
export type { Candidate, CompletionInput } from "./definition/options.js";
export type { Arg, Flag, FlagGroup } from "./definition/parameter.js";
export { ExitError, formatOrigin, formatProblem, type Problem, UsageError } from "./errors/errors.js";
export { showHelp, showUsage } from "./errors/help-request.js";
export { defaultHelp, helpData } from "./help/public.js";
export { type MainOptions, main } from "./process/main.js";
export { envVar } from "./resolve/env-var.js";
export type {
  ConfigData,
  ConfigKey,
  ConfigResolver,
  Env,
  Found,
  Lookup,
  MaybePromise,
  Origin,
  RunScope,
  SourceKey,
} from "./resolve/resolver.js";
export { textFile } from "./resolve/text-file.js";
export { run } from "./run/run.js";
export type { RunOptions, RunResult } from "./run/state.js";
