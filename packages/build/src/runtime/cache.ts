// A cache file is V8's data, then what it was made from, then the data again, then a byte for the kinds of run that
// it has seen. V8 compares only the length of the source, and damaged data can crash it. Comparing copies is exact,
// and takes less time than loading the module that has a checksum.
import type { Stats } from "node:fs";
import type { Program } from "./contract.js";

/** Where this program keeps its caches for this runtime. */
export interface Store {
  /** The user's folder for all caches. */
  readonly base: string;
  /** Below `bunting` there: the program's label, and hashes of its place, its content and the runtime, joined by dots. */
  readonly name: string;
  readonly folder: string;
  /** All that the data depends on, but for the source. */
  readonly key: Buffer;
}

export interface Cached {
  readonly data: Buffer;
  readonly kinds: number;
}

/** FNV-1a. It only names a folder: the key itself is compared. */
function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x1000193);
  return (sum >>> 0).toString(36);
}

function cacheHome(): string | undefined {
  const { env, platform } = process;
  const { isAbsolute } = process.getBuiltinModule("node:path");
  const inHome = env.HOME && `${env.HOME}/${platform === "darwin" ? "Library/Caches" : ".cache"}`;
  // Windows has no owners to check here, so only the folder that it keeps private is used.
  const choices = platform === "win32" ? [env.LOCALAPPDATA] : [env.XDG_CACHE_HOME, inHome];
  return choices.find((path) => path && isAbsolute(path));
}

export function openStore({ label, folder }: Program, file: string): Store | undefined {
  const { env, version, versions, arch, execArgv, execPath } = process;
  // Cached code counts no blocks, so it would spoil a measure of coverage.
  const base = env.NODE_DISABLE_COMPILE_CACHE || env.NODE_V8_COVERAGE ? undefined : cacheHome();
  if (!base) return undefined;
  const runtime = [version, versions.v8, arch, execPath, env.NODE_OPTIONS, ...execArgv].join("\0");
  const name = [label, hash(file), folder.slice(folder.lastIndexOf("-") + 1), hash(runtime)].join(".");
  return { base, name, folder: `${base}/bunting/${name}`, key: Buffer.from(`${file}\0${runtime}\0`) };
}

/** Whether it is this user's, and no other can change it. */
function isPrivate({ uid, mode }: Pick<Stats, "uid" | "mode">): boolean {
  return !process.geteuid || (uid === process.geteuid() && (mode & 0o022) === 0);
}

export function isPrivateFolder(path: string): boolean {
  const stats = process.getBuiltinModule("node:fs").lstatSync(path, { throwIfNoEntry: false });
  return !!stats?.isDirectory() && isPrivate(stats);
}

export function canRead({ base, folder }: Store): boolean {
  try {
    return isPrivateFolder(folder) && isPrivateFolder(`${base}/bunting`);
  } catch {
    return false;
  }
}

/** No file of code compiles to more than this many times its size. */
const MOST_GROWTH = 64;

/** The cache of a file of code, if it is whole, this user's, and made from this very source. */
export function readCache({ folder, key }: Store, name: string, source: Buffer): Cached | undefined {
  const fs = process.getBuiltinModule("node:fs");
  const { O_RDONLY, O_NOFOLLOW, O_NONBLOCK } = fs.constants;
  const path = `${folder}/${name}.cache`;
  let descriptor: number | undefined;
  try {
    if (!fs.existsSync(path)) return undefined;
    // The open file is checked, so it cannot be swapped after the check.
    descriptor = fs.openSync(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
    const stats = fs.fstatSync(descriptor);
    const length = (stats.size - key.length - source.length - 1) / 2;
    const isLikely = length > 0 && length % 1 === 0 && length < MOST_GROWTH * (source.length + 1024);
    if (!stats.isFile() || !isPrivate(stats) || !isLikely) return undefined;
    const bytes = Buffer.allocUnsafeSlow(stats.size);
    if (fs.readSync(descriptor, bytes, 0, stats.size, 0) !== stats.size) return undefined;
    const data = bytes.subarray(0, length);
    let at = length;
    for (const expected of [key, source, data]) {
      if (!expected.equals(bytes.subarray(at, at + expected.length))) return undefined;
      at += expected.length;
    }
    return { data, kinds: bytes[at] ?? 0 };
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
