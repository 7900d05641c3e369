// What core reads from the machine. `getBuiltinModule` costs nothing, where an `import` of the same module costs
// milliseconds.

export const fs = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");
export const paths = (): typeof import("node:path") => process.getBuiltinModule("node:path");
export const streams = (): typeof import("node:stream") => process.getBuiltinModule("node:stream");
export const isWindows: boolean = process.platform === "win32";
export const homeFolder = (): string => process.getBuiltinModule("node:os").homedir();

/** `cwd()` throws in a folder that has been deleted, where a program can still run. */
export function workingFolder(): string {
  try {
    return process.cwd();
  } catch {
    return ".";
  }
}

/** The name of a root command that declares none. */
export const scriptName = (): string => paths().parse(process.argv[1] ?? "cli").name;
