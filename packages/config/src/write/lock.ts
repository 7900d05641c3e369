// A lock is a folder beside the file. Its one entry is the holder's draft of the new file, under a name that is never
// used again. Renaming the draft into place writes the file and frees the lock in one step. Deleting it breaks the
// lock, and is safe even if its holder is alive: that one's rename then fails, and it starts again.

import {
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmdirSync,
  statSync,
  unlinkSync,
} from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, ignoring } from "./system-errors.js";

/** After this long a lock is broken, though a process with its holder's id may be running. */
const STALE_MS = 10_000;

/** A draft's name: its writer's process, machine and a random part. */
const DRAFT = /^(\d+)@([\w-]*)@[a-z\d]+$/;

export interface Lock {
  /** The draft, which is empty and open for writing. */
  readonly path: string;
  readonly descriptor: number;
  /** Windows cannot rename an open file. */
  close(): void;
  release(): void;
}

function machine(): string {
  try {
    return hostname()
      .replace(/[^\w-]/g, "_")
      .slice(0, 64);
  } catch {
    // Deno may withhold it. Such a lock is judged by its age alone.
    return "";
  }
}

export const lockFolder = (file: string): string =>
  join(dirname(file), `.${[...basename(file)].slice(0, 48).join("")}.writing`);

function hasEnded(draft: string): boolean {
  const [, id, host] = DRAFT.exec(draft) ?? [];
  if (!host || host !== machine()) return false;
  try {
    return !process.kill(Number(id), 0);
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
}

/** Lets all who may write beside the file break the lock, as they must when root was killed while it held it. */
function shareAsParent(folder: string): void {
  if (process.platform === "win32") return;
  const { mode, uid, gid } = statSync(dirname(folder));
  const descriptor = openSync(folder, constants.O_RDONLY | constants.O_DIRECTORY | constants.O_NOFOLLOW);
  ignoring(() => fstatSync(descriptor).uid !== uid && fchownSync(descriptor, uid, gid));
  ignoring(() => fchmodSync(descriptor, mode & 0o7777));
  closeSync(descriptor);
}

const draftsIn = (folder: string): string[] => readdirSync(folder).filter((name) => DRAFT.test(name));

/** Deletes the drafts that nobody will finish, and says whether none is left. */
function clear(folder: string, firstSeen: Map<string, number>): boolean {
  const now = performance.now();
  const live = draftsIn(folder).filter((name) => {
    firstSeen.set(name, firstSeen.get(name) ?? now);
    // A file server's clock may run ahead of ours, so the time that we have waited counts too.
    const age = Math.max(Date.now() - lstatSync(join(folder, name)).mtimeMs, now - (firstSeen.get(name) as number));
    if (age < STALE_MS && !hasEnded(name)) return true;
    unlinkSync(join(folder, name));
    return false;
  });
  return live.length === 0;
}

function enter(folder: string, mode: number): Lock | undefined {
  const name = `${process.pid}@${machine()}@${Date.now().toString(36)}${Math.random().toString(36).slice(2)}`;
  const path = join(folder, name);
  const descriptor = openSync(path, "wx", mode);
  let isOpen = true;
  const close = () => {
    if (!isOpen) return;
    isOpen = false;
    closeSync(descriptor);
  };
  const release = () => {
    ignoring(close);
    ignoring(() => unlinkSync(path));
    ignoring(() => rmdirSync(folder));
  };
  // Of two that enter at once, at least one sees the other.
  let isAlone = false;
  try {
    isAlone = draftsIn(folder).join() === name;
  } finally {
    if (!isAlone) release();
  }
  return isAlone ? { path, descriptor, close, release } : undefined;
}

function attempt(folder: string, mode: number, firstSeen: Map<string, number>): Lock | undefined {
  try {
    mkdirSync(folder);
    ignoring(() => shareAsParent(folder));
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  }
  try {
    if (!lstatSync(folder).isDirectory()) throw new Error(`${folder} is in the way of its lock`);
    return clear(folder, firstSeen) ? enter(folder, mode) : undefined;
  } catch (error) {
    // Another writer has just removed the folder or a draft.
    if (codeOf(error) === "ENOENT") return undefined;
    ignoring(() => rmdirSync(folder));
    throw error;
  }
}

/** Waits for a file's lock, or gives nothing once the deadline is past. The draft is made with `mode`. */
export async function lockFile(file: string, mode: number, deadline: number): Promise<Lock | undefined> {
  const firstSeen = new Map<string, number>();
  for (let tries = 1, denials = 0; performance.now() < deadline; tries++) {
    try {
      const lock = attempt(lockFolder(file), mode, firstSeen);
      if (lock) return lock;
    } catch (error) {
      // Windows denies access to what is being deleted, and another user's new folder is not shared at once.
      if (!["EPERM", "EACCES", "EBUSY"].includes(codeOf(error)) || ++denials > 10) throw error;
    }
    await sleep(Math.random() * Math.min(tries * 8, 100));
  }
  return undefined;
}
