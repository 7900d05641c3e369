import { expandHome } from "../base/home.js";
import type { RunScope } from "../base/resolver.js";
import { fs, paths } from "../base/system.js";
import type { PathOptions } from "../definition/options.js";
import { type Converted, MALFORMED } from "./converted.js";

export function parsePath(text: string, { exists }: PathOptions, scope: RunScope, base?: string): Converted<string> {
  if (text === "-") return { value: text };
  if (!text || text.includes("\0")) return MALFORMED;
  let value = expandHome(text, scope);
  if (base !== undefined && !paths().isAbsolute(value)) value = paths().resolve(base, value);
  if (!exists) return { value };
  try {
    // Anything but a folder counts as a file, so that `/dev/stdin` and `<(...)` pass.
    const isFolder = fs().statSync(paths().resolve(scope.cwd, value)).isDirectory();
    if (exists === true || isFolder === (exists === "directory")) return { value };
    return { reason: "path", detail: isFolder ? "is-folder" : "is-file" };
  } catch (error) {
    // Deno's refusal has no code, and its message names the permission.
    return { reason: "path", detail: (error as NodeJS.ErrnoException).code ?? (error as Error).message };
  }
}
