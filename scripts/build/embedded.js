import { rolldown } from "rolldown";

const SUFFIX = ".js?embedded";

/**
 * A plugin for code that is written into other programs. `import text from "./file.js?embedded"` gives that file,
 * bundled, as the text of an expression whose value is its exports.
 */
export function embeddedCode() {
  return {
    name: "embedded-code",
    async resolveId(id, importer) {
      if (!id.endsWith(SUFFIX)) return null;
      const source = await this.resolve(id.replace(SUFFIX, ".js"), importer);
      return `\0${source.id}${SUFFIX}`;
    },
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const bundle = await rolldown({ input: id.slice(1, -SUFFIX.length), platform: "node" });
      const { output } = await bundle.generate({ format: "iife", name: "embedded", strict: true, minify: true });
      const expression = output[0].code.replace(/^.*?var embedded=|;\s*$/g, "");
      return { code: `export default ${JSON.stringify(expression)};`, moduleType: "js" };
    },
  };
}
