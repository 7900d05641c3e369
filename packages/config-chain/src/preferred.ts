import { type ConfigFileOptions, configFile, section } from "@bunting/config";
import type { RunScope } from "@bunting/core";

/** Whether a file has the table that is wanted from it. One that cannot be read counts, so that it is reported. */
async function hasSettings(path: string, options: ConfigFileOptions, scope: RunScope): Promise<boolean> {
  const isPackage = process.getBuiltinModule("node:path").basename(path) === "package.json";
  const key = (isPackage && options.packageKey) || options.section;
  if (!key) return true;
  try {
    if ((await section(key, configFile(path, { formats: options.formats })).layers?.(scope))?.length) return true;
  } catch {
    return true;
  }
  scope.record?.({ name: path, status: "missing", section: key });
  return false;
}

/** The files of one folder that count: all with the usual name, or else the first of the further ones. */
export async function preferred(
  usual: readonly string[],
  further: readonly string[],
  isUsable: (path: string) => boolean,
  options: ConfigFileOptions,
  scope: RunScope,
): Promise<string[]> {
  const counts = async (path: string) => isUsable(path) && (await hasSettings(path, options, scope));
  const chosen: string[] = [];
  for (const path of usual) if (await counts(path)) chosen.push(path);
  for (const path of new Set(further)) {
    if (usual.includes(path)) continue;
    if (chosen.length > 0) scope.record?.({ name: path, status: "skipped" });
    else if (await counts(path)) chosen.push(path);
  }
  return chosen;
}
