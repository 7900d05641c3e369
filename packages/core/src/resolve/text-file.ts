import type { ConfigResolver, RunScope } from "../base/resolver.js";

/**
 * For a flag's `sources`: the text of a file, such as a mounted secret, less one trailing newline.
 * A missing file and an `undefined` path give no value. A function can take the path from the environment.
 */
export function textFile(file: string | undefined | ((scope: RunScope) => string | undefined)): ConfigResolver {
  return async (_key, scope) => {
    const path = typeof file === "function" ? file(scope) : file;
    return path ? (await import("./file-source.js")).foundIn(path, scope) : undefined;
  };
}
