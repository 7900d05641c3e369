import type { ConfigFormat } from "./document.js";
import type { FileOptions } from "./sources.js";

/** The options of `configFile`. */
export interface ConfigFileOptions extends FileOptions {
  /** The formats that the file may have. The first is for a path with no extension. */
  readonly formats: readonly ConfigFormat[];
  /** The key `extends` names files to build on: a path from this file's folder, or a list in which later ones win. */
  readonly extends?: boolean | undefined;
  /** Reads only the table with this dotted key, in this file and in those that it extends. */
  readonly section?: string | undefined;
  /** In a file called `package.json`, reads only this key. */
  readonly packageKey?: string | undefined;
}
