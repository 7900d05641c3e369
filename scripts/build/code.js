import { basename, dirname, resolve } from "node:path";
import { rolldown } from "rolldown";
import { embeddedCode } from "./embedded.js";
import { giving, holdings, takeFrom } from "./sharing.js";
import { linesOnly } from "./source-map.js";
import { partOfWhole, wholeOf } from "./whole.js";
import { workspaceSources } from "./workspace.js";

/** A plugin that leaves each relative `import()` to a file of its own, and adds that file to `names`. */
function separateFiles(names) {
  const nameFor = (source) => {
    const taken = new Set(names.values());
    const plain = basename(source, ".ts");
    const name = [plain, `${basename(dirname(source))}-${plain}`].find((each) => !taken.has(each));
    if (!name) throw new Error(`Two lazily loaded files would have the name of ${source}`);
    return name;
  };
  return {
    name: "separate-files",
    resolveDynamicImport(specifier, importer) {
      if (!specifier.startsWith(".") || importer.includes("node_modules")) return null;
      const source = resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"));
      if (!names.has(source)) names.set(source, nameFor(source));
      return { id: `./${names.get(source)}.js`, external: true };
    },
  };
}

async function bundleFile(name, input, plugins, { dir, external, paths, mangleProps }) {
  const bundle = await rolldown({
    input,
    external,
    platform: "node",
    makeAbsoluteExternalsRelative: false,
    moduleTypes: { ".wasm": "base64" },
    // The loader of web-tree-sitter, which config-hcl inlines, has an `eval`.
    checks: { eval: false },
    resolve: { mainFields: ["module", "main"] },
    plugins: [...plugins, embeddedCode(), workspaceSources()],
    onwarn(warning) {
      throw new Error(warning.message);
    },
  });
  const { output } = await bundle.generate({
    dir,
    paths,
    entryFileNames: `${name}.js`,
    codeSplitting: false,
    minify: mangleProps ? { compress: true, mangle: true, codegen: true, mangleProps } : true,
    // A further bundler drops unused code by the annotations.
    comments: name === "whole" && { legal: false, jsdoc: false, annotation: true },
    // A second map of all of core would not fit its installed size.
    sourcemap: name !== "whole",
    sourcemapExcludeSources: true,
    sourcemapPathTransform: (path) => path.replace(/\?own$/, ""),
  });
  return output;
}

/**
 * Bundles each entry, and each file that is loaded with a relative `import()`, into one file. Shared chunks would cost
 * a run a file each, so a file takes code only from its `holdersOf`, and repeats the rest of what it shares.
 */
export async function bundleCode(entries, options, { holdersOf = () => [], hasWhole } = {}) {
  const names = new Map(Object.entries(entries).map(([name, source]) => [source, name]));
  const [outputs, held] = [new Map(), new Map()];
  const pluginsFor = (name) => {
    const theirs = holdersOf(name).flatMap((holder) => held.get(holder));
    return [separateFiles(names), ...(theirs.length > 0 ? [takeFrom(theirs)] : [])];
  };

  const build = async (name) => {
    if (outputs.has(name)) return;
    for (const holder of holdersOf(name)) await build(holder);
    const [source] = [...names].find(([, each]) => each === name);
    outputs.set(name, await bundleFile(name, source, pluginsFor(name), options));
    held.set(name, holdings(name, outputs.get(name)[0].modules));
  };

  // The map grows while it is walked.
  for (const name of names.values()) await build(name);
  // Only now is it known what each must give.
  for (const [source, name] of names) {
    if (!held.get(name).some(({ isTaken }) => isTaken)) continue;
    const { input, plugin } = giving(source, held.get(name));
    outputs.set(name, await bundleFile(name, input, [plugin, ...pluginsFor(name)], options));
  }

  const parts = [];
  if (hasWhole) {
    const { input, plugin } = wholeOf(Object.values(entries));
    outputs.set("whole", await bundleFile("whole", input, [plugin], options));
    for (const name in entries) parts.push([`whole-${name}.js`, partOfWhole(outputs.get(name)[0].exports)]);
  }

  const all = [...outputs.values()].flat();
  const modules = all.flatMap((file) => Object.entries(file.modules ?? {}));
  return {
    files: new Map([...all.map((file) => [file.fileName, file.code ?? linesOnly(file.source)]), ...parts]),
    inlined: new Set(modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([id]) => id)),
  };
}
