import { type ConfigFormat, type FileOptions, formatFile, formatText, type TextOptions } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";

/** YAML, with anchors and merge keys. Its parser is loaded when there is something to parse. */
export const yamlFormat: ConfigFormat = {
  name: "YAML",
  extensions: ["yaml", "yml"],
  parse: async (text, refuse) => (await import("./parse.js")).parseYaml(text, refuse),
  edit: async (...input) => (await import("./edit.js")).editYaml(...input),
};

/** A resolver for YAML text. */
export function fromYaml(text: string, options?: TextOptions): ConfigResolver {
  return formatText(yamlFormat, text, options);
}

/** A resolver for a YAML file. An `undefined` path gives no values, and a missing file is an error unless `optional`. */
export function yamlFile(path: string | undefined, options?: FileOptions): ConfigResolver {
  return formatFile(yamlFormat, path, options);
}
