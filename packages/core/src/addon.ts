export { askForValues, askToConfirm, withRespondent } from "./addon/asking.js";
export type { ConfigSettings, KeyedSetting, SettingUse } from "./addon/config-settings.js";
export type { Inspector, Resolution, Setting, SourceValue } from "./addon/inspect.js";
export type { Answer, Choice, Question, Respondent } from "./addon/question.js";
export type { Surroundings } from "./addon/surroundings.js";
export { parseUnfinished, type UnfinishedLine } from "./addon/unfinished.js";
export type { CommandView, ParameterView } from "./addon/views.js";
export { configSettings, findMistakes, inspector, listCommands } from "./addon/whole-program.js";
