import {
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  renameSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { configError } from "../position.js";
import { type FileState, followLinks, isSameState, refuseProtected, stateOf, statsOf } from "./file-state.js";
import { type Lock, lockFile, lockFolder } from "./lock.js";
import { causeOf, codeOf, ignoring } from "./system-errors.js";

/** How long a writer waits in all for other writers and editors. */
const PATIENCE_MS = 60_000;

/** Windows refuses to replace a file while a reader or a virus scanner has it open. */
const WINDOWS_PATIENCE_MS = 3000;

const isWindows = process.platform === "win32";

export interface Replacement {
  /** It is absolute. */
  readonly path: string;
  /** What errors call the file. */
  readonly name: string;
  /** Only its owner may read the file afterwards. */
  readonly secret: boolean;
  /** The mode of any folders that must be made. */
  readonly folderMode: number;
  /** Gives the new bytes, or the very same for no change. It is called again whenever the file has moved on. */
  edit(bytes: Uint8Array): Promise<Uint8Array>;
}

const NOTHING = new Uint8Array();

const isOpenToOthers = ({ mode }: Stats): boolean => !isWindows && (mode & 0o077) !== 0;

/** Gives the draft the old file's owner, and then its mode, since a change of owner may clear bits. */
function inherit(descriptor: number, old: Stats, secret: boolean): void {
  if (isWindows) return;
  const draft = fstatSync(descriptor);
  try {
    if (draft.uid !== old.uid || draft.gid !== old.gid) fchownSync(descriptor, old.uid, old.gid);
  } catch {
    throw new Error("replacing it would change its owner or its group; edit it by hand");
  }
  const mode = old.mode & (secret ? 0o700 : 0o7777);
  if ((draft.mode & 0o7777) !== mode) fchmodSync(descriptor, mode);
}

function fill(lock: Lock, bytes: Uint8Array, old: FileState | undefined, secret: boolean): void {
  if (secret && isOpenToOthers(fstatSync(lock.descriptor))) throw new Error("its file system cannot keep it private");
  writeFileSync(lock.descriptor, bytes);
  if (old) inherit(lock.descriptor, old.stats, secret);
  fsyncSync(lock.descriptor);
  lock.close();
}

/** Unlike a rename, a link fails if someone has made the file meanwhile. Some file systems have none. */
function create(draft: string, path: string): boolean {
  try {
    linkSync(draft, path);
  } catch (error) {
    if (codeOf(error) === "EEXIST") return false;
    renameSync(draft, path);
  }
  return true;
}

/** Puts the draft in the file's place, unless the file has changed or the lock was broken. */
async function commit(lock: Lock, path: string, old: FileState | undefined): Promise<boolean> {
  for (const start = performance.now(); isSameState(old, stateOf(path)); await sleep(20)) {
    try {
      if (!old) return create(lock.path, path);
      renameSync(lock.path, path);
      return true;
    } catch (error) {
      if (codeOf(error) === "ENOENT") return false;
      const isHeld = isWindows && ["EPERM", "EACCES", "EBUSY"].includes(codeOf(error));
      if (!isHeld || performance.now() - start > WINDOWS_PATIENCE_MS) throw error;
    }
  }
  return false;
}

/** Makes a rename outlast a power cut. Not every system lets a folder be opened. */
function syncFolder(folder: string): void {
  const descriptor = openSync(folder, "r");
  ignoring(() => fsyncSync(descriptor));
  closeSync(descriptor);
}

function makeFolder(folder: string, mode: number): void {
  const first = mkdirSync(folder, { recursive: true, mode });
  for (let made = folder; first && made.length >= first.length; made = dirname(made)) {
    ignoring(() => syncFolder(dirname(made)));
  }
}

/** One try. It says whether the file changed, or gives nothing if it must start again. */
async function tryOnce(file: Replacement, deadline: number): Promise<boolean | undefined> {
  const { secret, edit } = file;
  if (!existsSync(dirname(file.path))) {
    if ((await edit(NOTHING)) === NOTHING) return false;
    makeFolder(dirname(file.path), file.folderMode);
  }
  const path = followLinks(file.path);
  // A file that is there may hold secrets already. A new one gets what the umask allows.
  const isPrivate = !!statsOf(path) || secret;
  const lock = await lockFile(path, isPrivate ? 0o600 : 0o666, deadline);
  if (!lock) throw new Error(`other programs keep holding its lock, ${lockFolder(path)}`);
  try {
    const old = stateOf(path);
    if (old && !isPrivate) return undefined;
    const before = old?.bytes ?? NOTHING;
    const bytes = await edit(before);
    if (bytes === before && !(secret && old && isOpenToOthers(old.stats))) return false;
    if (old) refuseProtected(path, old);
    fill(lock, bytes, old, secret);
    if (followLinks(file.path) !== path || !(await commit(lock, path, old))) return undefined;
  } finally {
    lock.release();
  }
  ignoring(() => syncFolder(dirname(path)));
  return true;
}

/** Replaces a file whole or not at all, and says whether it changed. No other writer's change is lost. */
export async function replaceFile(file: Replacement): Promise<boolean> {
  const deadline = performance.now() + PATIENCE_MS;
  // What `edit` throws is the caller's own, and goes on as it is.
  const thrown = new Set<unknown>();
  const edit = (bytes: Uint8Array) =>
    file.edit(bytes).catch((error) => {
      thrown.add(error);
      throw error;
    });
  try {
    while (performance.now() < deadline) {
      const changed = await tryOnce({ ...file, edit }, deadline);
      if (changed !== undefined) return changed;
    }
    throw new Error("another program keeps changing it");
  } catch (error) {
    if (thrown.has(error)) throw error;
    const origin = { kind: "config", name: file.name } as const;
    throw configError("unwritable-config", `cannot write the config file: ${causeOf(error)}`, origin);
  }
}
