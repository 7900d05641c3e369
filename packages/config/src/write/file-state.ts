import { accessSync, constants, lstatSync, readFileSync, readlinkSync, realpathSync, type Stats } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { MAX_BYTES, TOO_LARGE } from "../limits.js";
import { codeOf } from "./system-errors.js";

/** A file as it was at one moment. */
export interface FileState {
  readonly bytes: Uint8Array;
  readonly stats: Stats;
}

const MOST_LINKS = 40;

/** Where a path leads, with no links in it, though no file may be there yet. The folder must exist. */
export function followLinks(path: string, links = 0): string {
  const real = join(realpathSync.native(dirname(path)), basename(path));
  if (!lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
  if (links === MOST_LINKS) throw new Error("its links form a loop");
  const target = readlinkSync(real);
  // `join` would cancel a `..` against a name that is itself a link.
  return followLinks(isAbsolute(target) ? target : dirname(real) + sep + target, links + 1);
}

/** What is known of a file that has no links in its path, or nothing if there is none. It must be a regular one. */
export function statsOf(path: string): Stats | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a directory" : "it is not a regular file");
  if (stats.size > MAX_BYTES) throw new Error(TOO_LARGE);
  return stats;
}

export function stateOf(path: string): FileState | undefined {
  const stats = statsOf(path);
  return stats && { stats, bytes: readFileSync(path) };
}

export function isSameState(one: FileState | undefined, other: FileState | undefined): boolean {
  if (!one || !other) return one === other;
  const marks = ["ino", "mode", "uid", "gid", "nlink", "mtimeMs"] as const;
  return marks.every((mark) => one.stats[mark] === other.stats[mark]) && Buffer.compare(one.bytes, other.bytes) === 0;
}

/** A rename asks only for the folder's permission, so what the file itself forbids is refused here. */
export function refuseProtected(path: string, { stats }: FileState): void {
  // Root may write anything, but a file that nobody may write is meant to stay.
  if ((stats.mode & 0o222) === 0) throw new Error("it is read-only");
  try {
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw codeOf(error) === "EACCES" ? new Error("it is read-only") : error;
  }
  if (stats.nlink > 1) throw new Error("it has another hard link, which would keep the old text; edit it by hand");
}
