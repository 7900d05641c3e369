import type { RunScope } from "./resolver.js";
import { homeFolder, isWindows, paths } from "./system.js";

/** What a path is counted from. */
export type FileScope = Pick<RunScope, "cwd" | "env"> & {
  /** Says which argument files count as empty. Tab must not wait for a pipe, nor take what a run would read from it. */
  readonly skips?: (path: string) => boolean;
};

export function expandHome(path: string, { env }: FileScope): string {
  if (!(isWindows ? /^~($|[/\\])/ : /^~($|\/)/).test(path)) return path;
  // Git's shell and others set HOME on Windows, where the system's own folder is USERPROFILE.
  return paths().join((isWindows && env.USERPROFILE) || env.HOME || env.USERPROFILE || homeFolder(), path.slice(1));
}
