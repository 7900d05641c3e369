import type { ConfigResolver } from "@bunting/core";
import type { ConfigFormat } from "./document.js";
import { configError } from "./position.js";
import { documentResolver } from "./resolver.js";
import { type FileOptions, formatFile } from "./sources.js";

/** The options of `configFile`. */
export interface ConfigFileOptions extends FileOptions {
  /** The formats that the file may have. The first is for a path with no extension. */
  readonly formats: readonly ConfigFormat[];
}

/**
 * The format that a path's extension names, in any letter case, or `undefined` if none does.
 * A path with no extension, such as `/dev/stdin` or `.apprc`, gets the first format that is not code.
 */
export function formatFor(path: string, formats: readonly ConfigFormat[]): ConfigFormat | undefined {
  const [stem, ...endings] = (path.split(/[/\\]/).at(-1) as string).toLowerCase().split(".");
  const named = (ending = "") => formats.find(({ extensions }) => extensions.includes(ending));
  // `.env.local` has its extension in front.
  const format = named(endings.at(-1)) ?? (stem ? undefined : named(endings[0]));
  if (format || endings.length > (stem ? 0 : 1)) return format;
  return formats.find(({ load }) => !load) ?? formats[0];
}

/**
 * A resolver for a file in whichever of the formats its extension names.
 * An `undefined` path gives no values, and a missing file is an error unless `optional`.
 *
 * @example
 * config: ({ flags }) => configFile(flags.config, { formats: [yamlFormat, jsonFormat] })
 */
export function configFile(path: string | undefined, options: ConfigFileOptions): ConfigResolver {
  const { formats } = options;
  if (formats.length === 0) throw new TypeError("configFile needs at least one format");
  const format = formatFor(path ?? "", formats);
  if (format) return formatFile(format, path, options);
  return documentResolver((scope) => {
    const name = path as string;
    scope.record?.({ name, status: "failed" });
    const known = formats.flatMap(({ extensions }) => extensions.map((extension) => `.${extension}`));
    const message = `the extension names no known config format; expected one of ${known.join(", ")}`;
    throw configError("unknown-config-format", message, { kind: "config", name });
  });
}
