import type { RunScope } from "@bunting/core";
import { decode } from "./decode.js";
import { MAX_BYTES, TOO_LARGE } from "./limits.js";
import { oncePerRun } from "./once.js";
import { configError } from "./position.js";

export interface FileText {
  readonly text: string;
  /** The file's folder. A pipe or a device has none. */
  readonly base: string | undefined;
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EISDIR: "it is a directory",
  ELOOP: "its links form a loop",
};

async function readStream(file: string): Promise<Uint8Array> {
  // Opening /dev/stdin fails when it is a socket, as it is under Node's own `spawn`.
  const source = file === "/dev/stdin" ? process.stdin : process.getBuiltinModule("node:fs").createReadStream(file);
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
  let isRegular: boolean;
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    isRegular = stats.isFile() && !/^\/(dev\/(stdin$|fd\/)|proc\/)/.test(file);
    if (stats.size <= MAX_BYTES) bytes = isRegular ? fs.readFileSync(file) : await readStream(file);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (code === "ENOTDIR") return undefined;
    throw configError("unreadable-config", `cannot read the config file: ${CAUSES[code] ?? code}`, origin);
  }
  if (!bytes || bytes.length > MAX_BYTES) throw configError("too-large", TOO_LARGE, origin);
  return {
    text: decode(bytes, name),
    base: isRegular ? process.getBuiltinModule("node:path").dirname(file) : undefined,
  };
}

function locate(path: string, { cwd, env }: RunScope): string {
  if (path === "-") return "/dev/stdin";
  const { resolve } = process.getBuiltinModule("node:path");
  const home = /^~[/\\]/.test(path) && (env.HOME || env.USERPROFILE);
  return home ? resolve(home, `.${path.slice(1)}`) : resolve(cwd, path);
}

/** A file's text, or nothing if there is no such file. It is read at most once a run, as a pipe must be. */
export function readOnce(path: string, scope: RunScope): Promise<FileText | undefined> {
  const file = locate(path, scope);
  return oncePerRun(scope, ["read", file], () => read(file, path));
}
