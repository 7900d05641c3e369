import type { CommandInput } from "@bunting/core";

/** Gives the short form of a file's name. What is no file, such as an address, stays as it is. */
export type Shorten = (name: string) => string;

/** A relative path, as opposed to an address or a word such as `vault`. */
const FILE_NAME = /^(?!~)[^:\s]*\.[^:\s]*$/;

/** The user's file is always counted from `~`. Any other is counted from `./` if it is below, and else from `~`. */
export function shortener({ cwd, env }: Pick<CommandInput, "cwd" | "env">): Shorten {
  const { basename, dirname, isAbsolute, join, relative, resolve, sep } = process.getBuiltinModule("node:path");
  const variable = (name: string) => {
    try {
      return env[name];
    } catch {
      // Deno may withhold it, and the paths are then only longer.
      return undefined;
    }
  };
  const home = (process.platform === "win32" && variable("USERPROFILE")) || variable("HOME");
  const userFolders = [variable("XDG_CONFIG_HOME"), variable("APPDATA"), home && join(home, ".config")];

  const from = (sign: string, folder: string | undefined, path: string) => {
    // Everything is below the root, and is no shorter for it.
    if (!folder || !isAbsolute(folder) || dirname(folder) === folder) return undefined;
    const rest = relative(folder, path);
    return isAbsolute(rest) || rest.split(sep)[0] === ".." ? undefined : sign + sep + rest;
  };
  const isUsers = (path: string) =>
    basename(path).startsWith("config.") &&
    userFolders.some((folder) => folder && isAbsolute(folder) && !relative(folder, dirname(dirname(path))));

  return (name) => {
    if (!isAbsolute(name) && !(FILE_NAME.test(name) && isAbsolute(cwd))) return name;
    const path = resolve(cwd, name);
    const [here, atHome] = [from(".", cwd, path), from("~", home, path)];
    return (isUsers(path) ? (atHome ?? here) : (here ?? atHome)) ?? path;
  };
}
