import { type ConfigFormat, type FileOptions, formatFile, formatText, type TextOptions } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";

/** JSON, with comments and trailing commas. Its parser is loaded when there is something to parse. */
export const jsonFormat: ConfigFormat = {
  name: "JSON",
  extensions: ["json", "jsonc"],
  parse: async (text, refuse) => (await import("./parse.js")).parseJson(text, refuse),
  edit: async (...input) => (await import("./edit.js")).editJson(...input),
};

/** A resolver for JSON text. */
export function fromJson(text: string, options?: TextOptions): ConfigResolver {
  return formatText(jsonFormat, text, options);
}

/** A resolver for a JSON file. An `undefined` path gives no values, and a missing file is an error unless `optional`. */
export function jsonFile(path: string | undefined, options?: FileOptions): ConfigResolver {
  return formatFile(jsonFormat, path, options);
}
