import { rolldown } from "rolldown";
import { dts } from "rolldown-plugin-dts";
import { tsconfig, workspaceSources } from "./workspace.js";

const MAIN = "./index.js";

/** A plugin that imports from the main entry each type that it exports, in place of repeating it. */
function takeFromMain(declarations) {
  const exported = new Set(/^export \{(.*)\};$/m.exec(declarations)[1].match(/\w+/g));
  return {
    name: "take-from-main",
    transform: (code) =>
      code.replace(/^import type \{([^}]*)\} from ("\.[^"]+");/gm, (_, list, from) => {
        const each = (name) =>
          // The entry does not export this one, which would bring every other type with it.
          name === "Program"
            ? 'import type { run } from "main:"; type Program = Parameters<typeof run>[0];'
            : `import type { ${name} } from ${exported.has(name) ? `"main:"` : from};`;
        return list.match(/\w+/g).map(each).join("\n");
      }),
  };
}

/**
 * Bundles the declarations of each entry into one file, so that a user's own declarations can name every type.
 * With `sharesTypes`, the further entries take what they can from the first.
 */
export async function bundleTypes(entries, { dir, external, paths, sharesTypes }) {
  const files = new Map();
  for (const [name, source] of Object.entries(entries)) {
    const main = sharesTypes && files.get("index.d.ts");
    const bundle = await rolldown({
      input: { [name]: source },
      external: (id) => id === "main:" || external(id),
      platform: "node",
      plugins: [
        main && takeFromMain(main),
        dts({ tsconfig, oxc: true, emitDtsOnly: true, sourcemap: false }),
        workspaceSources(),
      ],
    });
    const { output } = await bundle.generate({ dir, paths });
    for (const file of output)
      if (file.fileName.endsWith(".d.ts")) files.set(file.fileName, file.code.replaceAll('"main:"', `"${MAIN}"`));
  }
  return files;
}
