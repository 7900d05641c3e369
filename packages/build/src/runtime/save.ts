import type { Script } from "node:vm";
import { isPrivateFolder, type Store } from "./cache.js";

/** A file of code that this process has loaded. */
export interface Loaded {
  readonly name: string;
  readonly source: Buffer;
  readonly script: Script;
  /** The kinds of run whose functions its cache holds, as bits. With no cache there are none. */
  kinds: number;
}

const fs = () => process.getBuiltinModule("node:fs");

const MINUTE = 60_000;
const MONTH = 30 * 24 * 60 * MINUTE;
/** How many caches a program has at most, for its installs, runtimes and options. */
const MOST = 6;

const ageOf = (path: string) => Date.now() - (fs().lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);

/** Makes a folder, unless its parent is another user's, as a home is under `sudo`. Gives whether it was made. */
function makeFolder(path: string): boolean {
  if (fs().existsSync(path)) return false;
  const parent = process.getBuiltinModule("node:path").dirname(path);
  const { uid, mode } = fs().statSync(parent);
  const isShared = (mode & 0o1000) !== 0;
  if (process.geteuid && uid !== process.geteuid() && !isShared) return false;
  return fs().mkdirSync(path, { mode: 0o700, recursive: true }) !== undefined;
}

/** Removes the caches of this install's earlier builds, this program's least recent, and any not written for a month. */
function removeOld(root: string, current: string): void {
  const [label, place, content] = current.split(".");
  const others = fs()
    .readdirSync(root)
    .filter((name) => name !== current && /^[\w-]+(?:\.[a-z\d]+){3}$/.test(name))
    .map((name) => ({ path: `${root}/${name}`, age: ageOf(`${root}/${name}`), fields: name.split(".") }))
    .sort((a, b) => a.age - b.age);
  let kept = 1;
  for (const { path, age, fields } of others) {
    const isReplaced = fields[1] === place && fields[2] !== content;
    const isGone = age > MONTH || isReplaced || (fields[0] === label && ++kept > MOST);
    if (isGone) fs().rmSync(path, { recursive: true, force: true });
  }
}

function write({ folder, key }: Store, { name, source, script, kinds }: Loaded): void {
  const draft = `${folder}/${name}.${process.pid}-${process.hrtime.bigint()}.draft`;
  // This comes first, so that a run which cannot write does not pay for making the data.
  const descriptor = fs().openSync(draft, "wx", 0o600);
  try {
    try {
      const data = script.createCachedData();
      fs().writevSync(descriptor, [data, key, source, data, Uint8Array.of(kinds)]);
    } finally {
      fs().closeSync(descriptor);
    }
    fs().renameSync(draft, `${folder}/${name}.cache`);
  } catch (error) {
    fs().unlinkSync(draft);
    throw error;
  }
}

/** Writes the code that V8 has compiled so far. It throws if it cannot. */
export function saveCaches(store: Store, files: readonly Loaded[]): void {
  const { base, name, folder } = store;
  const root = `${base}/bunting`;
  makeFolder(base);
  makeFolder(root);
  if (!isPrivateFolder(root)) return;
  const isNew = makeFolder(folder);
  if (!isPrivateFolder(folder)) return;
  for (const file of files) write(store, file);
  if (isNew) removeOld(root, name);
  // A process that is killed as it writes leaves its draft.
  for (const left of fs().readdirSync(folder)) {
    if (left.endsWith(".draft") && ageOf(`${folder}/${left}`) > MINUTE) fs().unlinkSync(`${folder}/${left}`);
  }
}
