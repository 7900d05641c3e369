import { type ConfigFormat, type FileOptions, formatFile, formatText, type TextOptions } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";

/** The `.env` format. It never changes `process.env`. Its parser is loaded when there is something to parse. */
export const dotenvFormat: ConfigFormat = {
  name: ".env",
  extensions: ["env"],
  variables: true,
  parse: async (text, refuse) => (await import("./parse.js")).parseDotenv(text, refuse),
};

/** A resolver for .env text. */
export function fromDotenv(text: string, options?: TextOptions): ConfigResolver {
  return formatText(dotenvFormat, text, options);
}

/** A resolver for a .env file. An `undefined` path gives no values, and a missing file is an error unless `optional`. */
export function dotenvFile(path: string | undefined, options?: FileOptions): ConfigResolver {
  return formatFile(dotenvFormat, path, options);
}
