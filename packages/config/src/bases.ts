import type { ConfigResolver, Origin, RunScope, SourceKey } from "@bunting/core";
import { sourceOf, withSource } from "./document-source.js";
import { oncePerRun } from "./once.js";
import { configError } from "./position.js";
import { locate } from "./read.js";

/** A file that another one extends. */
export interface Base {
  /** What errors and origins call it. It is relative to the working folder if the name of the other file is. */
  readonly name: string;
  /** It has no links in it, so that every way to one file gives the same. */
  readonly realPath: string;
  /** The line that names it. */
  readonly origin: Origin;
}

const isExtends = (key: string | SourceKey): key is SourceKey =>
  typeof key !== "string" && key.path[0]?.toLowerCase() === "extends";

const EXPECTED = '"extends" takes the path of a file, or a list of paths';

/** The same source, less `extends` among its keys. */
export function withoutExtends(file: ConfigResolver): ConfigResolver {
  const keys = async (scope: RunScope) => {
    const all = (await file.keys?.(scope)) ?? [];
    // `config check` goes through each list once, and knows it by its identity.
    return oncePerRun(scope, [all], async () => all.filter((key) => !isExtends(key)));
  };
  const resolve: ConfigResolver = (key, scope) => file(key, scope);
  return withSource(Object.assign(resolve, { keys }), sourceOf(file));
}

/** The path with no links in it. One that leads nowhere, as that of a pipe may, stays as it is. */
export function realPathOf(path: string): string {
  try {
    return process.getBuiltinModule("node:fs").realpathSync(path);
  } catch {
    return path;
  }
}

/** Why a path cannot be a base. A pipe or a device would make the run wait, so only a regular file will do. */
function refusal(path: string): [code: string, why: string] | undefined {
  try {
    const stats = process.getBuiltinModule("node:fs").statSync(path);
    if (stats.isFile()) return undefined;
    return ["unreadable-config", stats.isDirectory() ? "it is a directory" : "it is not a regular file"];
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return ["missing-config", "no such file"];
    return ["unreadable-config", code === "EACCES" ? "permission denied" : (code ?? message)];
  }
}

function baseAt(written: unknown, origin: Origin, folder: string, scope: RunScope): Base {
  if (typeof written !== "string" || written === "") throw configError("bad-extends", EXPECTED, origin);
  // A URL may hold a password, so it is not quoted.
  if (/^([a-z][a-z\d+.-]+:\/\/|file:)/i.test(written))
    throw configError("bad-extends", `${EXPECTED}, not a URL`, origin);
  const { isAbsolute, relative, resolve, sep } = process.getBuiltinModule("node:path");
  const isAtHome = /^~[/\\]/.test(written);
  const path = (isAtHome && locate(written, scope)) || resolve(folder, written);
  const isNear = !isAtHome && !isAbsolute(written) && !isAbsolute(origin.name) && !origin.name.startsWith("~");
  // `-` and `~` have a meaning of their own at the start of a name.
  const name = isNear ? relative(scope.cwd, path).replace(/^(?=[-~]|$)/, `.${sep}`) : path;
  const [code, why] = refusal(path) ?? [];
  if (!code) return { name, realPath: realPathOf(path), origin };
  scope.record?.({ name, status: code === "missing-config" ? "missing" : "failed", extendedBy: origin });
  throw configError(code, `cannot extend ${name}: ${why}`, origin);
}

/** The files that a file's `extends` names, in the order written. */
export async function basesOf(file: ConfigResolver, scope: RunScope): Promise<Base[]> {
  if (!(await file.keys?.(scope))?.some(isExtends)) return [];
  const found = await file({ name: "extends", parts: ["extends"], command: [], env: [] }, scope);
  if (typeof found !== "object") return [];
  const { value, typed, origin, base = scope.cwd } = found;
  // `extends: true` and `extends: 5` name no files, though a format hands them over as text.
  const given = typed ?? value;
  if (!Array.isArray(given)) return [baseAt(given, origin, base, scope)];
  return given.map((item, at) => baseAt(item, found.locate?.([at]) ?? origin, base, scope));
}
