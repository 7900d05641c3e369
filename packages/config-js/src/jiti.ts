import type { createJiti } from "jiti";

type Jiti = { readonly createJiti: typeof createJiti };

/** The `jiti` of the program or else of the config file's project, where a user of a global program can put it. */
export async function findJiti(path: string): Promise<Jiti | undefined> {
  try {
    return await import("jiti");
  } catch {
    try {
      const found = process.getBuiltinModule("node:module").createRequire(path)("jiti");
      // Version 1 has no such function.
      return found.createJiti ? found : undefined;
    } catch {
      return undefined;
    }
  }
}

/** Compiles and runs a file, and gives its exports as an `import()` would. */
export async function runWithJiti({ createJiti }: Jiti, path: string): Promise<{ default?: unknown }> {
  // Its cache on disk may be in a folder that all users share, and `tryNative` would run a file that throws twice.
  const jiti = createJiti(path, { fsCache: false, moduleCache: false, tryNative: false, interopDefault: false });
  const source = process.getBuiltinModule("node:fs").readFileSync(path, "utf8");
  // It is given the text, since it would take a `#` or a `%` in a path for part of a URL.
  return { default: await jiti.evalModule(source, { filename: path, async: true, forceTranspile: true }) };
}
