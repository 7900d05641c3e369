import { realpathSync } from "node:fs";
import { parse, resolve } from "node:path";
import { type Package, type PackageFinder, packageFinder } from "./bundle/packages.js";

/** What the command line asks for. */
export interface Request {
  readonly entry: string;
  readonly out: string;
  readonly external: readonly string[];
  readonly cwd: string;
}

/** Something to tell the author. An error fails the build. */
export interface Finding {
  readonly level: "error" | "warning";
  readonly file: string | undefined;
  readonly line?: number | undefined;
  readonly message: string;
}

/** All that one build knows. Its paths are absolute. */
export interface Job extends Request {
  /** The built file's name, less its extension. */
  readonly name: string;
  readonly program: Package;
  readonly packageOf: PackageFinder;
  readonly findings: Finding[];
  /** For each module, the files that it reads: by their names in the output, their paths, or `null` for an empty one. */
  readonly shipped: Map<string, Map<string, string | null>>;
}

export function createJob(request: Request): Job {
  const cwd = realpathSync(request.cwd);
  const entry = realpathSync(resolve(cwd, request.entry));
  const packageOf = packageFinder(entry);
  return {
    cwd,
    entry,
    out: resolve(cwd, request.out),
    external: request.external,
    name: parse(request.entry).name,
    program: packageOf(entry),
    packageOf,
    findings: [],
    shipped: new Map(),
  };
}
