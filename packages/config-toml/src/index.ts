import { type ConfigFormat, type FileOptions, formatFile, formatText, type TextOptions } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";

/** TOML. Its parser is loaded when there is something to parse. */
export const tomlFormat: ConfigFormat = {
  name: "TOML",
  extensions: ["toml"],
  parse: async (text, refuse) => (await import("./parse.js")).parseToml(text, refuse),
  edit: async (...input) => (await import("./edit.js")).editToml(...input),
};

/** A resolver for TOML text. */
export function fromToml(text: string, options?: TextOptions): ConfigResolver {
  return formatText(tomlFormat, text, options);
}

/** A resolver for a TOML file. An `undefined` path gives no values, and a missing file is an error unless `optional`. */
export function tomlFile(path: string | undefined, options?: FileOptions): ConfigResolver {
  return formatFile(tomlFormat, path, options);
}
