import type { RunScope } from "@bunting/core";
import { decode } from "./decode.js";
import { MAX_BYTES, TOO_LARGE } from "./limits.js";
import { oncePerRun } from "./once.js";
import { configError } from "./position.js";

export interface FileText {
  readonly text: string;
  /** It is absolute. */
  readonly path: string;
  /** The file's folder. A pipe or a device has none. */
  readonly base: string | undefined;
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EISDIR: "it is a directory",
  ELOOP: "its links form a loop",
  ERR_ACCESS_DENIED: "Node needs --allow-fs-read for it",
};

const STDIN = "/dev/stdin";

async function readStream(file: string): Promise<Uint8Array> {
  const source = file === STDIN ? process.stdin : process.getBuiltinModule("node:fs").createReadStream(file);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_BYTES) break;
  }
  return Buffer.concat(chunks);
}

async function read(file: string, name: string): Promise<FileText | undefined> {
  const fs = process.getBuiltinModule("node:fs");
  const origin = { kind: "config", name } as const;
  let bytes: Uint8Array | undefined;
  let isRegular = false;
  try {
    // Standard input is never touched by its path. Windows has none, Deno guards it, and a socket cannot be opened.
    if (file === STDIN) bytes = await readStream(file);
    else {
      const stats = fs.statSync(file, { throwIfNoEntry: false });
      if (!stats) return undefined;
      isRegular = stats.isFile() && !/^\/(dev\/fd|proc)\//.test(file);
      if (stats.size <= MAX_BYTES) bytes = isRegular ? fs.readFileSync(file) : await readStream(file);
    }
  } catch (error) {
    // Deno's refusal has no code, and its message names the permission.
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOTDIR") return undefined;
    const cause = code ? (CAUSES[code] ?? code) : message;
    throw configError("unreadable-config", `cannot read the config file: ${cause}`, origin);
  }
  if (!bytes || bytes.length > MAX_BYTES) throw configError("too-large", TOO_LARGE, origin);
  return {
    text: decode(bytes, name),
    path: file,
    base: isRegular ? process.getBuiltinModule("node:path").dirname(file) : undefined,
  };
}

/** The absolute path. A relative one has none once the working folder has been deleted. */
export function locate(path: string, { cwd, env }: RunScope): string | undefined {
  if (path === "-") return STDIN;
  const { resolve } = process.getBuiltinModule("node:path");
  const isWindows = process.platform === "win32";
  const home = /^~[/\\]/.test(path) && ((isWindows && env.USERPROFILE) || env.HOME || env.USERPROFILE);
  try {
    return home ? resolve(home, `.${path.slice(1)}`) : resolve(cwd, path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

/** Whether the path is known to lead to a folder. */
export function isFolder(path: string, scope: RunScope): boolean {
  const file = locate(path, scope);
  try {
    return !!file && file !== STDIN && process.getBuiltinModule("node:fs").statSync(file).isDirectory();
  } catch {
    // Reading it says what is wrong.
    return false;
  }
}

/** A file's text, or nothing if there is no such file. It is read at most once a run, as a pipe must be. */
export function readOnce(path: string, scope: RunScope): Promise<FileText | undefined> {
  const file = locate(path, scope);
  return oncePerRun(scope, ["read", file], async () => (file ? read(file, path) : undefined));
}
