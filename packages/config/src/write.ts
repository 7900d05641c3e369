export { type SettingChange, type SettingsFile, writeSettings } from "./write/settings.js";
export { removeStrayKey } from "./write/stray-key.js";
