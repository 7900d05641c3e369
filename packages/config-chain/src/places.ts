import type { RunScope } from "@bunting/core";
import type { DiscoverOptions } from "./options.js";

/** Where a file may be. */
export interface Place {
  /** Its path, less the extension. */
  readonly stem: string;
  /** Another user could have put a file here without this one ever looking. */
  readonly guarded: boolean;
  /** For a project file, which may have come with a checkout: its folder. */
  readonly folder?: string;
  /** It is in the working folder. */
  readonly isNearest?: boolean;
}

/**
 * The places of the project's, the user's and the system's file. Within each, the first that has one ends the search.
 * `onDenied` is called for a variable that may not be read, which Deno says by throwing.
 */
export function placesFor(options: DiscoverOptions, { cwd, env }: RunScope, onDenied: () => void): Place[][] {
  const variable = (name: string) => {
    try {
      return env[name];
    } catch {
      return void onDenied();
    }
  };
  const { name, platform = process.platform } = options;
  const isWindows = platform === "win32";
  const { home = variable(isWindows ? "USERPROFILE" : "HOME"), systemDir = isWindows ? undefined : "/etc" } = options;
  const native = process.getBuiltinModule("node:path");
  // Windows conventions can be asked for on another system, with paths of either kind.
  const paths = isWindows && !cwd.startsWith("/") ? native.win32 : native;
  // A relative path leads nowhere once the working folder has been deleted.
  const absolute = (...parts: string[]) => {
    try {
      return paths.resolve(cwd, ...parts);
    } catch {
      return undefined;
    }
  };

  const project: Place[] = [];
  for (let folder = absolute(); folder; folder = paths.dirname(folder)) {
    const isNearest = project.length === 0;
    project.push({ stem: paths.join(folder, `.${name}`), folder, guarded: !isWindows && !isNearest, isNearest });
    if (paths.dirname(folder) === folder || (isWindows && home && !paths.relative(home, folder))) break;
  }

  // The XDG specification says to ignore a relative path.
  const userDir = [
    variable("XDG_CONFIG_HOME"),
    isWindows ? variable("APPDATA") : undefined,
    home && paths.join(home, isWindows ? "AppData/Roaming" : ".config"),
  ].find((folder) => folder && paths.isAbsolute(folder));
  const inside = (folder: string | undefined) => {
    const stem = folder && absolute(folder, name, "config");
    return stem ? [{ stem, guarded: false }] : [];
  };
  return [project, inside(userDir), inside(systemDir)];
}
