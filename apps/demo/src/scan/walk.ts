import { readdir, realpath } from "node:fs/promises";
import { extname, join, resolve, sep } from "node:path";

export const NEVER_COUNTED = [".git", "node_modules"];

/** In lower case, with no dot. It is empty for a file that has none. */
export function extensionOf(path: string): string {
  return extname(path).slice(1).toLowerCase();
}

export interface FoundFile {
  /** For people: it starts with the folder as they typed it. */
  readonly path: string;
  /** For the file system, as bytes, since a name need not be valid UTF-8. */
  readonly location: Buffer;
}

export interface WalkOptions {
  readonly cwd: string;
  /** The names of files and folders to leave out. */
  readonly skip: ReadonlySet<string>;
  onError(path: string, error: unknown): void;
}

/** Every regular file under the folders, once each. Links inside them are not followed, so none can form a loop. */
export async function* walk(dirs: readonly string[], { cwd, skip, onError }: WalkOptions): AsyncGenerator<FoundFile> {
  const visited = new Set<string>();
  async function* visit(path: string, location: Buffer): AsyncGenerator<FoundFile> {
    const id = location.toString("latin1");
    if (visited.has(id)) return;
    visited.add(id);
    const entries = await readdir(location, { withFileTypes: true, encoding: "buffer" }).catch((error) =>
      onError(path, error),
    );
    for (const entry of entries ?? []) {
      const name = entry.name.toString();
      if (skip.has(name)) continue;
      const child = { path: join(path, name), location: Buffer.concat([location, Buffer.from(sep), entry.name]) };
      if (entry.isDirectory()) yield* visit(child.path, child.location);
      else if (entry.isFile()) yield child;
    }
  }
  for (const dir of dirs) {
    const location = await realpath(resolve(cwd, dir), "buffer").catch((error) => onError(dir, error));
    if (location) yield* visit(dir, location);
  }
}
