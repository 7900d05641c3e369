export { chapters, type HelpChapter } from "./chapters.js";
export { type ColumnOptions, columnRows, columns } from "./columns.js";
export { defaultHelp } from "./default-help.js";
export { fullOutline } from "./full-outline.js";
export { blockLines, labelWidth, layout } from "./layout.js";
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
} from "./model.js";
export { type HelpBlock, type HelpRow, outline } from "./outline.js";
export { paint } from "./paint.js";
export {
  argumentLabel,
  commandSummary,
  conditionSummary,
  constraintSummary,
  flagLabel,
  flagName,
  parameterSummary,
  settingLabel,
} from "./phrases.js";
export { printable, printableLine, printableValue } from "./printable.js";
export { problemLine } from "./problem-line.js";
export { schemaText } from "./schema-text.js";
export { type TextStyle, textStyle } from "./style.js";
export { displayWidth } from "./width.js";
export { isCommandLine, wrap } from "./wrap.js";
