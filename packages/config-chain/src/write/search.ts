import { lstatSync } from "node:fs";
import { join } from "node:path";
import { type Lookup, type RunScope, UsageError } from "@bunting/core";
import { layerOf } from "../found.js";
import type { DiscoverOptions } from "../options.js";
import { type Place, placesFor } from "../places.js";

function isThere(path: string): boolean {
  try {
    return !!lstatSync(path, { throwIfNoEntry: false });
  } catch {
    // The search passes over a folder that it may not enter.
    return false;
  }
}

function filesAt({ stem, folder }: Place, { formats, files = [], packageKey }: DiscoverOptions): [string[], string[]] {
  const usual = new Set(formats.flatMap(({ extensions }) => extensions.map((extension) => `${stem}.${extension}`)));
  const further = folder ? files.concat(packageKey ? "package.json" : []).map((name) => join(folder, name)) : [];
  return [[...usual].filter(isThere), further.filter(isThere)];
}

/** The files of one place that `discover` would use. It says which by its records. */
async function usedAt(place: Place, options: DiscoverOptions, scope: RunScope): Promise<string[]> {
  const statuses = new Map<string, Lookup["status"]>();
  const record = ({ name, status }: Lookup) => void statuses.set(name, status);
  await layerOf(...filesAt(place, options), place, options, { ...scope, record });
  return [...statuses].filter(([, status]) => status === "found" || status === "failed").map(([name]) => name);
}

/** The project's or the user's file that a run reads, or else the one that it would read if that were made. */
export async function searchedFile(options: DiscoverOptions, isProject: boolean, scope: RunScope): Promise<string> {
  const places = placesFor(options, scope, () => {})[isProject ? 0 : 1] ?? [];
  for (const place of places) {
    const [path, ...others] = await usedAt(place, options, scope);
    if (path === undefined) continue;
    if (others.length === 0) return path;
    const message = `this config file stands beside ${others.join(" and ")}; keep only one`;
    throw new UsageError({ code: "ambiguous-config", message, origin: { kind: "config", name: path } });
  }
  const [nearest] = places;
  if (!nearest) {
    const why = isProject ? "the working folder is gone" : "no variable names the home folder";
    throw new UsageError({ code: "unwritable-config", message: `there is no place for the config file: ${why}` });
  }
  // One with the usual name may be there, and only lack the program's section.
  const [[present]] = filesAt(nearest, options);
  const format = options.formats.find(({ edit }) => edit) ?? options.formats[0];
  return present ?? `${nearest.stem}.${format?.extensions[0]}`;
}
