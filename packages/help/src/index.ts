export { byCategory } from "./categories.js";
export { type ColumnOptions, columns } from "./columns.js";
export { defaultHelp } from "./default-help.js";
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
} from "./model.js";
export {
  argumentLabel,
  commandSummary,
  constraintSummary,
  flagLabel,
  parameterSummary,
  settingLabel,
} from "./phrases.js";
export { printable } from "./printable.js";
export { type TextStyle, textStyle } from "./style.js";
export { displayWidth } from "./width.js";
export { wrap } from "./wrap.js";
