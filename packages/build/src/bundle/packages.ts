import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isWithin, portable } from "../paths.js";

export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly description?: string;
  readonly type?: string;
  readonly license?: unknown;
  readonly gypfile?: boolean;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
  readonly peerDependenciesMeta?: Readonly<Record<string, { readonly optional?: boolean }>>;
}

export interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
}

/** The package that a file belongs to. It gives the same object each time. */
export type PackageFinder = (file: string) => Package;

function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8").replace(/^\uFEFF/, "")) ?? undefined;
  } catch {
    // The bundler reports one that is malformed.
    return undefined;
  }
}

function nearest(start: string, counts: (manifest: Manifest) => boolean): Package {
  for (let folder = start; ; folder = dirname(folder)) {
    const manifest = manifestIn(folder);
    if (manifest && counts(manifest)) return { folder, manifest };
    const [, name] = /\/node_modules\/((?:@[^/]+\/)?[^/]+)$/.exec(folder.replaceAll("\\", "/")) ?? [];
    if (name) return { folder, manifest: { ...manifest, name } };
    if (dirname(folder) === folder) return { folder: start, manifest: {} };
  }
}

export function packageFinder(entry: string): PackageFinder {
  const program = nearest(dirname(entry), () => true);
  const byFolder = new Map([[program.folder, program]]);
  return (file) => {
    const folder = dirname(file);
    const known = byFolder.get(folder);
    if (known) return known;
    const isOwn =
      isWithin(program.folder, folder) && !/(^|\/)node_modules(\/|$)/.test(portable(program.folder, folder));
    // A package.json with no name only sets the `type` of a package's subfolder.
    const found = isOwn ? program : nearest(folder, ({ name }) => typeof name === "string");
    // What lies in no package, such as the lib beside a bin, is the author's own.
    const owner = found.manifest.name === undefined ? program : (byFolder.get(found.folder) ?? found);
    byFolder.set(folder, owner).set(owner.folder, owner);
    return owner;
  };
}

/** The package in a specifier: `@scope/name` of `@scope/name/deep.js`. */
export const packageName = (specifier: string): string => /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;

/** Whether it is one of ours, which read nothing beside themselves and import by a computed name only users' files. */
export const isOurs = ({ manifest }: Package): boolean => /^(?:@bunting\/|bunting$)/.test(manifest.name ?? "");
