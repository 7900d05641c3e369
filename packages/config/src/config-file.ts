import type { ConfigResolver } from "@bunting/core";
import type { ConfigFileOptions } from "./config-file-options.js";
import type { ConfigFormat } from "./document.js";
import { layered } from "./layered.js";
import { configError } from "./position.js";
import { documentResolver } from "./resolver.js";
import { section } from "./section.js";
import { formatFile } from "./sources.js";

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

/** A resolver for the whole of one file. */
function wholeFile(path: string | undefined, options: ConfigFileOptions): ConfigResolver {
  const { formats } = options;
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

/** Whether a path means the same in every working folder, so that no checkout can supply its file. */
const isFixed = (path: string): boolean =>
  /^(-$|~[/\\])/.test(path) || process.getBuiltinModule("node:path").isAbsolute(path);

/**
 * A resolver for a file in whichever of the formats its extension names.
 * An `undefined` path gives no values, and a missing file is an error unless `optional`.
 * An absolute path is `trusted` unless you say otherwise. For a relative one that the user typed, say so.
 *
 * @example
 * config: ({ flags }) => configFile(flags.config, { formats: [yamlFormat, jsonFormat], trusted: true })
 */
export function configFile(path: string | undefined, options: ConfigFileOptions): ConfigResolver {
  if (options.formats.length === 0) throw new TypeError("configFile needs at least one format");
  if (path === undefined) return wholeFile(path, options);
  const own = { ...options, trusted: options.trusted ?? (isFixed(path) || undefined) };
  if (!own.extends && !own.section && !own.packageKey) return wholeFile(path, own);
  return layered(async (scope) =>
    (await import("./file-layers.js")).fileLayers(path, own, scope, { wholeFile, section }),
  );
}
