import { expandHome, type FileScope } from "../base/home.js";
import { fs, paths } from "../base/system.js";
import type { RootCommand } from "../definition/command-types.js";
import { emptyLine, type Line } from "../parse/line.js";
import { parse } from "../parse/parse.js";
import { createLevel, sound } from "../tree/level.js";

/** A scope in which only regular files are read as argument files. */
export function tabScope({ cwd, env }: FileScope): FileScope {
  const skips = (path: string) => {
    try {
      return !fs()
        .statSync(paths().resolve(cwd, expandHome(path, { cwd, env })))
        .isFile();
    } catch {
      return true;
    }
  };
  return { cwd, env, skips };
}

/** Reads the words ahead of the cursor. */
export async function typedLine(root: RootCommand, words: readonly string[], scope: FileScope): Promise<Line> {
  const line = await parse(emptyLine(await sound(createLevel(root))), words, scope);
  // The parser gives up at a faulty argument file, so nothing is known of the words after it.
  if (line.faults.some(({ code }) => code === "worded")) line.phase = { kind: "stopped", name: "", rest: [] };
  return line;
}
