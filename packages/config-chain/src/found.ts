import { configFile } from "@bunting/config";
import { type ConfigResolver, type RunScope, UsageError } from "@bunting/core";
import type { DiscoverOptions } from "./options.js";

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

/** The resolver for the files that one place holds, or nothing if none of them may be used. */
export function layerOf(
  paths: readonly string[],
  guarded: boolean,
  { formats, trust }: DiscoverOptions,
  scope: RunScope,
): ConfigResolver | undefined {
  const usable = paths.filter((path) => {
    const isUsable = !guarded || trust === true || !isForeign(path) || (!!trust && trust(path));
    if (!isUsable) scope.warn(`skipped the config file ${path}: another user owns it or its folder`);
    scope.record?.({ name: path, status: isUsable ? "found" : "skipped" });
    return isUsable;
  });
  const [path, ...others] = usable;
  if (path === undefined) return undefined;
  if (others.length === 0) return configFile(path, { formats });

  // The layer fails, and not the search, so that the faults of the other layers are reported with this one.
  const fail = (): never => {
    for (const name of usable) scope.record?.({ name, status: "failed" });
    const message = `this config file stands beside ${others.join(" and ")}; keep only one`;
    throw new UsageError({ code: "ambiguous-config", message, origin: { kind: "config", name: path } });
  };
  return Object.assign(() => fail(), { keys: fail });
}
