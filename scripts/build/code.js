import { basename, dirname } from "node:path";
import { rolldown } from "rolldown";
import { workspaceSources } from "./workspace.js";

/**
 * Bundles each entry, and each file that is loaded with a relative `import()`, into one file that stands alone.
 * Shared chunks would cost a run a file each, so shared code is repeated. It must therefore keep no module state.
 */
export async function bundleCode(entries, { dir, external, paths }) {
  const names = new Map(Object.entries(entries).map(([name, source]) => [source, name]));
  const files = new Map();
  const inlined = new Set();

  const nameFor = (source) => {
    const taken = new Set(names.values());
    const plain = basename(source, ".ts");
    const name = [plain, `${basename(dirname(source))}-${plain}`].find((each) => !taken.has(each));
    if (!name) throw new Error(`Two lazily loaded files would have the name of ${source}`);
    return name;
  };
  const separateFiles = {
    name: "separate-files",
    async resolveDynamicImport(specifier, importer) {
      if (!specifier.startsWith(".") || importer.includes("node_modules")) return null;
      const { id } = await this.resolve(specifier, importer);
      if (!names.has(id)) names.set(id, nameFor(id));
      return { id: `./${names.get(id)}.js`, external: true };
    },
  };

  // The map grows while it is walked.
  for (const [input, name] of names) {
    const bundle = await rolldown({
      input,
      external,
      platform: "node",
      makeAbsoluteExternalsRelative: false,
      moduleTypes: { ".wasm": "base64" },
      // The loader of web-tree-sitter, which config-hcl inlines, has an `eval`.
      checks: { eval: false },
      resolve: { mainFields: ["module", "main"] },
      plugins: [separateFiles, workspaceSources()],
      onwarn(warning) {
        throw new Error(warning.message);
      },
    });
    const { output } = await bundle.generate({
      dir,
      paths,
      entryFileNames: `${name}.js`,
      codeSplitting: false,
      minify: true,
      comments: false,
      sourcemap: true,
    });
    for (const file of output) {
      files.set(file.fileName, file.code ?? file.source);
      for (const [id, { renderedLength }] of Object.entries(file.modules ?? {}))
        if (renderedLength > 0) inlined.add(id);
    }
  }
  return { files, inlined };
}
