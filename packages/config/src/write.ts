export { type SettingChange, type SettingsFile, writeSettings } from "./write/settings.js";
