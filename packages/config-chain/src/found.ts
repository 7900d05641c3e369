import { type ConfigFormat, configFile } from "@bunting/config";
import { type ConfigResolver, type RunScope, UsageError } from "@bunting/core";
import type { DiscoverOptions } from "./options.js";
import type { Place } from "./places.js";

/** Whether the file, the link to it or its folder belongs to someone other than this user and root. */
function isForeign(path: string): boolean {
  const { lstatSync, statSync } = process.getBuiltinModule("node:fs");
  const self = process.geteuid?.();
  const isOthers = (stats?: { uid: number }) => !!stats && stats.uid !== 0 && stats.uid !== self;
  if (isOthers(lstatSync(path)) || isOthers(statSync(process.getBuiltinModule("node:path").dirname(path)))) return true;
  try {
    return isOthers(statSync(path));
  } catch {
    // Reading it says what is wrong with the link.
    return false;
  }
}

/** A name with no extension, such as `.apprc`, gets the first format, and YAML reads JSON too. */
export const yamlFirst = (a: ConfigFormat, b: ConfigFormat): number => +(b.name === "YAML") - +(a.name === "YAML");

/** The resolver for the files that one place holds, or nothing if none of them may be used. */
export async function layerOf(
  usual: readonly string[],
  further: readonly string[],
  { guarded, folder }: Place,
  options: DiscoverOptions,
  scope: RunScope,
): Promise<ConfigResolver | undefined> {
  const { trust, section, packageKey } = options;
  const formats = further.length > 0 ? options.formats.toSorted(yamlFirst) : options.formats;
  const isUsable = (path: string) => {
    const isUsable = !guarded || trust === true || !isForeign(path) || (!!trust && trust(path));
    if (!isUsable) scope.warn(`skipped the config file ${path}: another user owns it or its folder`);
    scope.record?.({ name: path, status: isUsable ? "found" : "skipped" });
    return isUsable;
  };
  const fileOptions = { formats, section, packageKey, extends: options.extends, trusted: !folder };
  const isPlain = further.length === 0 && !section;
  const [path, ...others] = isPlain
    ? usual.filter(isUsable)
    : await (await import("./preferred.js")).preferred(usual, further, isUsable, fileOptions, scope);
  if (path === undefined) return undefined;
  if (others.length === 0) return configFile(path, fileOptions);

  // The layer fails, and not the search, so that the faults of the other layers are reported with this one.
  const fail = (): never => {
    for (const name of [path, ...others]) scope.record?.({ name, status: "failed" });
    const message = `this config file stands beside ${others.join(" and ")}; keep only one`;
    throw new UsageError({ code: "ambiguous-config", message, origin: { kind: "config", name: path } });
  };
  return Object.assign(() => fail(), { keys: fail });
}
