// What the build and the code that it writes agree on. This folder runs inside built programs, and imports nothing.

export type Exports = Record<string, unknown>;
export type Import = (specifier: string, options?: unknown) => Promise<Exports>;

/** A chunk of the bundle, turned from an ES module into a function, since V8 can cache only a script's code. */
export type Part = (link: Link) => Promise<void>;

/** What a file of code gives: its parts by name. Each file is named after one of its parts. */
export type Parts = Record<string, Part>;

/** What a part has in place of `import` and `export`. Exports go by number, and an importer holds a copy of each. */
export interface Link {
  /** Declares the exports. */
  give(names: readonly string[], read: (index: number) => unknown): void;
  /** Says that an export was assigned to, and gives `value` back. */
  changed(value: unknown, index: number): unknown;
  /** Runs another part, and keeps the copies of some of its exports up to date. */
  take(name: string, indexes: readonly number[], write: (index: number, value: unknown) => void): Promise<void>;
  /** `import()` of a part. */
  part(name: string): Promise<Exports>;
  /** `import()` of anything else. */
  load: Import;
  /** A static import of anything else, which must have these names. */
  need(specifier: string, names: readonly string[], options?: unknown): Promise<Exports>;
  /** `export *` from what is not bundled. */
  giveAll(exports: Exports): void;
  /** `import.meta` of the built file, or of a place below `files`. */
  meta(name?: string): object;
  /** `module.parent`. */
  parent(isMain: boolean): object | null;
}

/** What the built file says about its program. */
export interface Program {
  /** The folder beside the built file. Its name ends in a hash of all that is in it. */
  readonly folder: string;
  /** A name for the program's caches. */
  readonly label: string;
}

/** What only the built file itself can do or know. */
export interface Host {
  /** Its path, or as an ES module its URL. */
  readonly address: string;
  readonly load: Import;
  /** Each file of code by a plain `import()`, which Deno allows with no permission. Only an ES module has it. */
  readonly files?: Record<string, () => Promise<{ default: Parts }>>;
  readonly require?: NodeJS.Require;
  readonly resolve?: (specifier: string) => string;
  readonly isMain?: boolean;
  /** Throws from a line that is fit to be shown. */
  readonly rethrow: (error: unknown) => never;
}

/** The part that starts the program. */
export const ENTRY = "entry";

/** A file of code starts with this line, and the rest of it is a script. */
export const EXPORT = "export default\n";

/** The start of a file that must be loaded as a module. */
export const UNCACHED = "// Not cached.\n";
