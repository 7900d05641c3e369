import type { ConfigResolver, RunScope } from "@bunting/core";
import { layered } from "./chain.js";
import type { DiscoverOptions } from "./options.js";
import { placesFor } from "./places.js";

function isThere(path: string, scope: RunScope): boolean {
  let status: "missing" | "skipped" = "missing";
  try {
    // A broken link counts as there, so that it is reported and not passed over.
    if (process.getBuiltinModule("node:fs").lstatSync(path, { throwIfNoEntry: false })) return true;
  } catch (error) {
    // A folder that may not be entered, such as another user's home, is not known to hold a file.
    if ((error as NodeJS.ErrnoException).code !== "ENOTDIR") status = "skipped";
  }
  scope.record?.({ name: path, status });
  return false;
}

async function search(options: DiscoverOptions, scope: RunScope): Promise<ConfigResolver[]> {
  const extensions = [...new Set(options.formats.flatMap((format) => format.extensions))];
  const layers: ConfigResolver[] = [];
  for (const places of placesFor(options, scope)) {
    for (const { stem, guarded } of places) {
      const paths = extensions.map((extension) => `${stem}.${extension}`).filter((path) => isThere(path, scope));
      const layer = paths.length > 0 && (await import("./found.js")).layerOf(paths, guarded, options, scope);
      if (!layer) continue;
      layers.push(layer);
      break;
    }
  }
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
