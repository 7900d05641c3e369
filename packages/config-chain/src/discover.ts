import type { ConfigResolver, RunScope } from "@bunting/core";
import { layered } from "./chain.js";
import type { Denial } from "./denied.js";
import type { DiscoverOptions } from "./options.js";
import { placesFor } from "./places.js";

function isThere(path: string, scope: RunScope, onDenied: () => void): boolean {
  let status: "missing" | "skipped" = "missing";
  try {
    // A broken link counts as there, so that it is reported and not passed over.
    if (process.getBuiltinModule("node:fs").lstatSync(path, { throwIfNoEntry: false })) return true;
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException;
    // A folder that may not be entered, such as another user's home, is not known to hold a file.
    if (code !== "ENOTDIR") status = "skipped";
    // The permissions of Deno and of Node, which the user can grant.
    if (name === "NotCapable" || code === "ERR_ACCESS_DENIED") onDenied();
  }
  scope.record?.({ name: path, status });
  return false;
}

async function search(options: DiscoverOptions, scope: RunScope): Promise<ConfigResolver[]> {
  const extensions = [...new Set(options.formats.flatMap((format) => format.extensions))];
  const layers: ConfigResolver[] = [];
  const denials: Denial[] = [];
  const { files = [], packageKey } = options;
  for (const places of placesFor(options, scope, () => denials.push({}))) {
    for (const place of places) {
      const { stem, folder, isNearest } = place;
      const denied: Denial[] = [];
      const present = (paths: string[]) =>
        paths.filter((path) => isThere(path, scope, () => denied.push({ path, isNearest })));
      const usual = present(extensions.map((extension) => `${stem}.${extension}`));
      const names = folder ? files.concat(packageKey ? "package.json" : []) : [];
      const further = present(names.map((name) => process.getBuiltinModule("node:path").join(folder as string, name)));
      // A permission for one file by name says which of them the user means.
      if (denied.length === extensions.length + names.length) denials.push(...denied);
      if (usual.length + further.length === 0) continue;
      const layer = await (await import("./found.js")).layerOf(usual, further, place, options, scope);
      if (!layer) continue;
      layers.push(layer);
      break;
    }
  }
  if (denials.length > 0) layers.unshift(...(await import("./denied.js")).reportDenials(denials, scope));
  return layers;
}

/**
 * Finds a program's config files and layers them, highest first: the project's (`.app.yaml`, in the working folder
 * or the nearest one above it), the user's (`~/.config/app/config.yaml`) and the system's (`/etc/app/config.yaml`).
 *
 * @example
 * config: () => discover({ name: "app", formats: [yamlFormat, tomlFormat] })
 */
export function discover(options: DiscoverOptions): ConfigResolver {
  const byRun = new WeakMap<RunScope, Promise<ConfigResolver[]>>();
  return layered((scope) => {
    const layers = byRun.get(scope) ?? search(options, scope);
    byRun.set(scope, layers);
    return layers;
  });
}
