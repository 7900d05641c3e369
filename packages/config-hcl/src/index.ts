import { type ConfigFormat, type FileOptions, formatFile, formatText, type TextOptions } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";

/** HCL's native syntax, with literal values only. Its parser is loaded when there is something to parse. */
export const hclFormat: ConfigFormat = {
  name: "HCL",
  extensions: ["hcl"],
  parse: async (text, refuse) => (await import("./parse.js")).parseHcl(text, refuse),
};

/** A resolver for HCL text. */
export function fromHcl(text: string, options?: TextOptions): ConfigResolver {
  return formatText(hclFormat, text, options);
}

/** A resolver for an HCL file. An `undefined` path gives no values, and a missing file is an error unless `optional`. */
export function hclFile(path: string | undefined, options?: FileOptions): ConfigResolver {
  return formatFile(hclFormat, path, options);
}
