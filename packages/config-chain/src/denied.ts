import { type ConfigResolver, type RunScope, UsageError } from "@bunting/core";

/** What the runtime kept from a search: the `path` of a file, or else the variables that name the user's folder. */
export interface Denial {
  readonly path?: string | undefined;
  /** The path is in the working folder. */
  readonly isNearest?: boolean | undefined;
}

/**
 * Says what a search was not allowed to look at. A sandbox hides even whether a file is there, so a run that cannot
 * see its working folder fails, by the layer that is returned. One that was given that folder alone is only warned.
 */
export function reportDenials(denials: readonly Denial[], scope: RunScope): ConfigResolver[] {
  const { dirname } = process.getBuiltinModule("node:path");
  const remedy = (kind: "read" | "env") =>
    process.versions.deno
      ? `Deno needs --allow-${kind} for that, or --ignore-${kind} to do without`
      : "Node needs --allow-fs-read for that";

  const nearest = denials.find(({ isNearest }) => isNearest)?.path;
  if (nearest !== undefined) {
    const fail = (): never => {
      const message = `cannot look for a config file here: ${remedy("read")}`;
      throw new UsageError({ code: "unreadable-config", message, origin: { kind: "config", name: dirname(nearest) } });
    };
    return [Object.assign(() => fail(), { keys: fail })];
  }
  const folders = new Set(denials.flatMap(({ path }) => (path === undefined ? [] : dirname(path))));
  if (folders.size > 0) scope.warn(`did not look for config files in ${[...folders].join(", ")}: ${remedy("read")}`);
  if (denials.some(({ path }) => path === undefined)) {
    scope.warn(`did not look for the user's config file, whose folder is named by variables: ${remedy("env")}`);
  }
  return [];
}
