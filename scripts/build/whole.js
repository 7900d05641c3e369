// Core once more, for bundlers. They put every lazy file into one bundle anyway, and would repeat what those repeat.

const ENTRY = "\0whole";
/** One that is in neither a type nor a comment. */
const LAZY_IMPORT = /(await )?import\(("\.[^"]+")\)(?<!typeof import\([^)]*\)|^ \* .*)/gm;

/** A module's own shorthand for one such import. */
const LOADER = /^ *const (\w+) = \(\) => (import\("\.[^"]+"\));$/gm;

/** The one that several modules share. Each of them is in a folder beside `report`. */
const REPORTER = ["reporter", 'import("../report/report.js")'];

/** With the import at each place of use, no object has to stand for the module, and its unused exports are dropped. */
function withoutLoaders(code) {
  const loaders = [REPORTER, ...[...code.matchAll(LOADER)].map((match) => match.slice(1))];
  return loaders.reduce((text, [name, call]) => text.replaceAll(`await ${name}()`, `await ${call}`), code);
}

/** The input and the plugin for one file that exports all that these sources do, and loads nothing later. */
export function wholeOf(sources) {
  const plugin = {
    name: "whole",
    resolveId: (id) => (id === ENTRY ? id : null),
    load: (id) =>
      id === ENTRY ? sources.map((source) => `export * from ${JSON.stringify(source)};`).join("\n") : null,
    transform(code) {
      const imports = [];
      const linked = withoutLoaders(code).replace(LAZY_IMPORT, (_, isAwaited, path) => {
        const name = `linked${imports.length}`;
        imports.push(`import * as ${name} from ${path};`);
        return isAwaited ? name : `Promise.resolve(${name})`;
      });
      return imports.length > 0 ? { code: `${linked}\n${imports.join("\n")}`, map: null } : null;
    },
  };
  return { input: ENTRY, plugin };
}

/** The file that gives one entry's exports from the whole. */
export function partOfWhole(names) {
  return `export { ${names.filter((name) => name !== "__internal").join(", ")} } from "./whole.js";\n`;
}
