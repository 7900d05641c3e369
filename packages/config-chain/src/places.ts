import type { RunScope } from "@bunting/core";
import type { DiscoverOptions } from "./options.js";

/** Where a file may be. */
export interface Place {
  /** Its path, less the extension. */
  readonly stem: string;
  /** Another user could have put a file here without this one ever looking. */
  readonly guarded: boolean;
}

/** The places of the project's, the user's and the system's file. Within each, the first that has one ends the search. */
export function placesFor(options: DiscoverOptions, { cwd, env }: RunScope): Place[][] {
  const { name, platform = process.platform } = options;
  const isWindows = platform === "win32";
  const { home = isWindows ? env.USERPROFILE : env.HOME, systemDir = isWindows ? undefined : "/etc" } = options;
  const native = process.getBuiltinModule("node:path");
  // Windows conventions can be asked for on another system, with paths of either kind.
  const paths = isWindows && !cwd.startsWith("/") ? native.win32 : native;

  const project: Place[] = [];
  for (let folder = paths.resolve(cwd); ; folder = paths.dirname(folder)) {
    project.push({ stem: paths.join(folder, `.${name}`), guarded: !isWindows && project.length > 0 });
    if (paths.dirname(folder) === folder || (isWindows && home && !paths.relative(home, folder))) break;
  }

  // The XDG specification says to ignore a relative path.
  const userDir = [
    env.XDG_CONFIG_HOME,
    isWindows ? env.APPDATA : undefined,
    home && paths.join(home, isWindows ? "AppData/Roaming" : ".config"),
  ].find((folder) => folder && paths.isAbsolute(folder));
  const inside = (folder: string | undefined) =>
    folder ? [{ stem: paths.resolve(cwd, folder, name, "config"), guarded: false }] : [];
  return [project, inside(userDir), inside(systemDir)];
}
