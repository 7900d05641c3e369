import { rolldown } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { tsconfig, workspaceSources } from "./workspace.js";

/** Bundles the declarations of each entry into one file, so that a user's own declarations can name every type. */
export async function bundleTypes(entries, { dir, external, paths }) {
  const files = new Map();
  for (const [name, source] of Object.entries(entries)) {
    const bundle = await rolldown({
      input: { [name]: source },
      external,
      platform: "node",
      plugins: [dts({ tsconfig, oxc: true, emitDtsOnly: true, sourcemap: false }), workspaceSources()],
    });
    const { output } = await bundle.generate({ dir, paths });
    for (const file of output) if (file.fileName.endsWith(".d.ts")) files.set(file.fileName, file.code);
  }
  return files;
}
