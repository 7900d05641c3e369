import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const tsconfig = fileURLToPath(new URL("../../tsconfig.json", import.meta.url));

/** Resolves an inlined package of this workspace to its source, so that source maps lead there. */
export function workspaceSources() {
  return {
    name: "workspace-sources",
    resolveId(id, importer) {
      // In an install from git a package has no node_modules of its own, and the root's has its libraries.
      const library = /^(?:\.\.\/)+(node_modules\/.+)$/.exec(id)?.[1];
      if (library && !existsSync(join(dirname(importer), id))) {
        return fileURLToPath(new URL(`../../${library}`, import.meta.url));
      }
      const [, name, entry = "index"] = /^@bunting\/([^/]+)(?:\/(.+))?$/.exec(id) ?? [];
      if (!name) return null;
      const path = fileURLToPath(new URL(`../../packages/${name}/src/${entry}.ts`, import.meta.url));
      return { id: path, moduleSideEffects: false };
    },
  };
}
