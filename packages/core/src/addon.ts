export { listCommands } from "./addon/commands.js";
export { findMistakes } from "./addon/definition-check.js";
export { type Inspector, inspector, type Resolution, type Setting, type SourceValue } from "./addon/inspect.js";
export type { Surroundings } from "./addon/surroundings.js";
export { parseUnfinished, type UnfinishedLine } from "./addon/unfinished.js";
export type { CommandView, ParameterView } from "./addon/views.js";
