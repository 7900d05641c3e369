import { expandHome } from "../base/home.js";
import type { RunScope } from "../base/resolver.js";
import { fs, paths } from "../base/system.js";
import type { Slot } from "../tree/model.js";

function isFolder(path: string): boolean {
  try {
    return fs().statSync(path).isDirectory();
  } catch {
    // A link that leads nowhere.
    return false;
  }
}

/** The names in a folder that a path flag could take or lead through. A folder's ends in a slash. */
function namesIn(folder: string, { options }: Slot, scope: RunScope): string[] {
  const wantsFiles = !options.directoriesOnly && options.exists !== "directory";
  const endings = options.extensions?.map((extension) => extension.replace(/^\*?\.?/, ".")) ?? [""];
  try {
    const path = paths().resolve(scope.cwd, expandHome(folder, scope));
    return fs()
      .readdirSync(path, { withFileTypes: true })
      .flatMap((entry) => {
        const { name } = entry;
        if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(paths().join(path, name)))) return `${name}/`;
        return wantsFiles && endings.some((ending) => name.endsWith(ending)) ? name : [];
      })
      .sort();
  } catch {
    // The value can still be typed.
    return [];
  }
}

/** Makes a function from the start of a path to the paths that go on from it. It reads each folder once. */
export function pathSuggester(slot: Slot, scope: RunScope): (typed: string) => string[] {
  const known = new Map<string, string[]>();
  return (typed) => {
    const cut = Math.max(typed.lastIndexOf("/"), typed.lastIndexOf(paths().sep)) + 1;
    const [folder, start] = [typed.slice(0, cut), typed.slice(cut)];
    const names = known.get(folder) ?? namesIn(folder, slot, scope);
    known.set(folder, names);
    return names
      .filter((name) => name.startsWith(start) && (start !== "" || name[0] !== "."))
      .map((name) => folder + name);
  };
}
