import type { CommandDefinition } from "../definition/command-types.js";
import type { ParameterOptions } from "../definition/options.js";
import type { ParsingOptions } from "../definition/settings.js";

// Typed as records, so that the compiler holds these lists to the options themselves.

const PARAMETER: Record<keyof ParameterOptions, 0> = {
  aliases: 0,
  allowDash: 0,
  allowEmpty: 0,
  argv: 0,
  category: 0,
  complete: 0,
  config: 0,
  default: 0,
  defaultText: 0,
  deprecated: 0,
  description: 0,
  directoriesOnly: 0,
  env: 0,
  exists: 0,
  extensions: 0,
  format: 0,
  hidden: 0,
  implicit: 0,
  local: 0,
  max: 0,
  min: 0,
  multiple: 0,
  negatable: 0,
  once: 0,
  overridable: 0,
  placeholder: 0,
  required: 0,
  secret: 0,
  separator: 0,
  short: 0,
  sources: 0,
  validate: 0,
  zone: 0,
};

const COMMAND: Record<keyof CommandDefinition, 0> = {
  after: 0,
  aliases: 0,
  args: 0,
  authors: 0,
  before: 0,
  category: 0,
  commands: 0,
  complete: 0,
  config: 0,
  constraints: 0,
  copyright: 0,
  defaultCommand: 0,
  deprecated: 0,
  description: 0,
  envPrefix: 0,
  examples: 0,
  flags: 0,
  help: 0,
  helpFlag: 0,
  helpSections: 0,
  hidden: 0,
  longDescription: 0,
  metadata: 0,
  middleware: 0,
  name: 0,
  onUnknownCommand: 0,
  onUsageError: 0,
  parent: 0,
  parsing: 0,
  run: 0,
  standalone: 0,
  unknownKeys: 0,
  usage: 0,
  validate: 0,
  version: 0,
  versionFlag: 0,
};

const PARSING: Record<keyof ParsingOptions, 0> = {
  prefixes: 0,
  raw: 0,
  singleDashLong: 0,
  stopAtFirstArg: 0,
};

export const PARSING_OPTIONS: readonly string[] = Object.keys(PARSING);
export const PARAMETER_OPTIONS: readonly string[] = Object.keys(PARAMETER);
export const COMMAND_OPTIONS: readonly string[] = Object.keys(COMMAND);
