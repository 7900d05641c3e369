import { type ConfigFormat, type FileOptions, formatFile, formatText, type TextOptions } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";
import type { DotenvOptions } from "./options.js";

export type { DotenvOptions };

/** The `.env` format with options, for `configFile`, `discover` and `withBatteries`. */
export function dotenvFormatWith({ exact = false, expand = false }: DotenvOptions): ConfigFormat {
  return {
    name: ".env",
    extensions: ["env"],
    variables: true,
    ...((exact || expand) && { variant: JSON.stringify({ exact, expand }) }),
    parse: async (text, refuse) => (await import("./parse.js")).parseDotenv(text, refuse, { exact, expand }),
  };
}

/** The `.env` format. It never changes `process.env`. Its parser is loaded when there is something to parse. */
export const dotenvFormat: ConfigFormat = /* @__PURE__ */ dotenvFormatWith({});

/** A resolver for .env text. */
export function fromDotenv(text: string, options?: TextOptions & DotenvOptions): ConfigResolver {
  return formatText(dotenvFormatWith(options ?? {}), text, options);
}

/** A resolver for a .env file. An `undefined` path gives no values, and a missing file is an error unless `optional`. */
export function dotenvFile(path: string | undefined, options?: FileOptions & DotenvOptions): ConfigResolver {
  return formatFile(dotenvFormatWith(options ?? {}), path, options);
}
