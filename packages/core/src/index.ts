export type {
  HelpCommand,
  HelpCondition,
  HelpConfigFiles,
  HelpConstraint,
  HelpData,
  HelpDefaultCommand,
  HelpExample,
  HelpFlag,
  HelpIdentity,
  HelpParameter,
  HelpRenderer,
  HelpResult,
  HelpSection,
  HelpTarget,
  HelpValue,
  TextHelpOptions,
} from "@bunting/help";
export { ExitError, formatProblem, type Problem, UsageError } from "./base/errors.js";
export { showHelp, showUsage } from "./base/help-request.js";
export { formatOrigin, type Origin } from "./base/origin.js";
export type {
  ConfigData,
  ConfigKey,
  ConfigResolver,
  Doubt,
  Env,
  Found,
  Lookup,
  MaybePromise,
  RunScope,
  SourceKey,
} from "./base/resolver.js";
export { arg } from "./definition/arg.js";
export { command, type InputOf, lazy } from "./definition/command.js";
export type {
  Command,
  CommandDefinition,
  CommandInfo,
  CommandInput,
  LazyCommand,
  Middleware,
  RootCommand,
  RunningCommand,
} from "./definition/command-types.js";
export { flag } from "./definition/flag.js";
export type { Candidate, CompletionInput } from "./definition/options.js";
export type { Arg, Flag, FlagGroup } from "./definition/parameter.js";
export type { CommandSummary } from "./definition/settings.js";
export type { InputStream, OutputStream } from "./definition/streams.js";
export { defaultHelp, helpData } from "./help/public.js";
export { type MainOptions, main } from "./process/main.js";
export { envVar } from "./resolve/env-var.js";
export { textFile } from "./resolve/text-file.js";
export { given } from "./run/given.js";
export { run } from "./run/run.js";
export type { RunOptions, RunResult } from "./state/host.js";
