import { fileURLToPath } from "node:url";

export const tsconfig = fileURLToPath(new URL("../../tsconfig.json", import.meta.url));

/** Resolves an inlined package of this workspace to its source, so that source maps lead there. */
export function workspaceSources() {
  return {
    name: "workspace-sources",
    resolveId(id) {
      const [, name, entry = "index"] = /^@bunting\/([^/]+)(?:\/(.+))?$/.exec(id) ?? [];
      if (!name) return null;
      const path = fileURLToPath(new URL(`../../packages/${name}/src/${entry}.ts`, import.meta.url));
      return { id: path, moduleSideEffects: false };
    },
  };
}
