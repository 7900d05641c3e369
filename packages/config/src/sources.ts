import type { ConfigResolver, RunScope } from "@bunting/core";
import type { ConfigDocument, ConfigFormat } from "./document.js";
import type { TrustOptions } from "./document-source.js";
import { oncePerRun } from "./once.js";
import { parseDocument } from "./parse.js";
import { configError } from "./position.js";
import { isFolder, readOnce } from "./read.js";
import { documentResolver } from "./resolver.js";

/** The options of a config file. */
export interface FileOptions extends TrustOptions {
  /**
   * A missing file gives no values, where it would be an error. An unreadable or malformed one still fails.
   * A folder in the place of a `.env` file counts as missing.
   */
  readonly optional?: boolean | undefined;
}

/** The options of config that is given as text or as data. */
export interface TextOptions extends TrustOptions {
  /** What errors and origins call it. */
  readonly name?: string | undefined;
}

/** A resolver for text in a format. A format's `fromX` is this. */
export function formatText(format: ConfigFormat, text: string, options?: TextOptions): ConfigResolver {
  const name = options?.name ?? `${format.name} text`;
  return documentResolver(
    (scope) =>
      oncePerRun(scope, ["text", format.name, format.variant, name, text], () => parseDocument(format, text, name)),
    options,
  );
}

/** A file's document, or nothing if there is no such file. Where no code may run, a file of code is empty. */
async function loadFile(format: ConfigFormat, name: string, scope: RunScope): Promise<ConfigDocument | undefined> {
  const file = await readOnce(name, scope);
  if (!file) return undefined;
  const { text, path, base } = file;
  if (!format.load || base === undefined) return { ...(await parseDocument(format, text, name)), base };
  const data = scope.dataOnly ? {} : await format.load({ path, name }, scope);
  return { name, root: (await import("./object-table.js")).objectTable(data, name), base };
}

/** A resolver for a file in a format, whatever its extension. A format's `xFile` is this. */
export function formatFile(format: ConfigFormat, path: string | undefined, options?: FileOptions): ConfigResolver {
  return documentResolver(async (scope) => {
    if (path === undefined) return undefined;
    scope.record?.({ name: path, status: "failed" });
    const load = () => loadFile(format, path, scope);
    const document = await oncePerRun(scope, ["file", format.name, format.variant, path], load).catch((error) => {
      // `.env` is also a usual name for a Python virtual environment.
      if (options?.optional && format.variables && isFolder(path, scope)) return undefined;
      throw error;
    });
    scope.record?.({ name: path, status: document ? "found" : "missing" });
    if (document || options?.optional) return document;
    throw configError("missing-config", "no such config file", { kind: "config", name: path });
  }, options);
}
