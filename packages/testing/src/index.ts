export { checkDefinition } from "./check-definition.js";
export { type CommandResult, type RunCommandOptions, runCommand } from "./run-command.js";
