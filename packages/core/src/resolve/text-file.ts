import { UsageError } from "../errors/errors.js";
import type { ConfigResolver, RunScope } from "./resolver.js";

/**
 * For a flag's `sources`: the text of a file, such as a mounted secret, less one trailing newline.
 * A missing file and an `undefined` path give no value. A function can take the path from the environment.
 */
export function textFile(file: string | undefined | ((scope: RunScope) => string | undefined)): ConfigResolver {
  return async (_key, scope) => {
    const path = typeof file === "function" ? file(scope) : file;
    if (!path) return undefined;
    const origin = { kind: "file", name: path } as const;
    const read = await (await import("./read-text.js")).readText(path, scope);
    scope.record?.({ name: path, status: !read ? "missing" : "text" in read ? "found" : "failed" });
    if (read && "code" in read) throw new UsageError({ ...read, origin });
    return read && { value: read.text, origin };
  };
}
