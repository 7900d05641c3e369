import { type ConfigFormat, type FileOptions, formatFile } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";

/**
 * JavaScript and TypeScript files, whose default export is an object or a function that gives one. Such a file is
 * code, and runs with all of the program's rights. It is run only from a regular file, and never for Tab.
 */
export const jsFormat: ConfigFormat = {
  name: "JavaScript",
  extensions: ["js", "mjs", "cjs", "ts", "mts", "cts"],
  parse: (_, refuse) => refuse("code is run only from a regular file, not from standard input, a pipe, text or a URL"),
  load: async (file, scope) => (await import("./load.js")).loadConfig(file, scope),
};

/**
 * A resolver for a JavaScript or TypeScript file. An `undefined` path gives no values, and a missing file is an error
 * unless `optional`.
 *
 * @example
 * config: () => jsFile("app.config.ts", { optional: true })
 */
export function jsFile(path: string | undefined, options?: FileOptions): ConfigResolver {
  return formatFile(jsFormat, path, options);
}
