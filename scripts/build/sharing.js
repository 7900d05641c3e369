// Lets one built file use what another holds, so that the code is not repeated. The holder has one more export, a list
// of those functions and values. It has no type and is no API: its order changes from build to build.

const LIST = "__internal";
const [TAKEN, OWN, ENTRY] = ["\0taken:", "?own", "\0entry"];

/** The files of core that each of its files takes code from. A file names only those that are loaded anyway, or cost its users little. */
export function coreHolders(name) {
  const further = {
    inspect: ["report", "ask"],
    callables: ["report"],
    "config-settings": ["report", "ask", "inspect"],
    "definition-check": ["report", "constraints"],
    dialogue: ["report", "render", "constraints"],
    doubts: ["ask"],
    flaws: ["report"],
    "rule-data": ["render", "constraints"],
    yielding: ["report"],
  };
  return name === "index" ? [] : ["index", ...(further[name] ?? [])];
}

/** What a built file holds: a `place` in its list for each export of each of its modules. */
export function holdings(holder, modules) {
  return Object.entries(modules)
    .filter(([id]) => !id.startsWith("\0") && !id.endsWith(OWN))
    .flatMap(([id, { renderedExports }]) => renderedExports.toSorted().map((name) => ({ holder, id, name })))
    .map((each, place) => ({ ...each, place, isTaken: false }));
}

/** A plugin that imports what is `held` from its holder, and marks it as taken. The rest of a module is bundled. */
export function takeFrom(held) {
  const heldOf = (id) => held.filter((each) => each.id === id.replace(TAKEN, ""));
  return {
    name: "take-from",
    async resolveId(specifier, importer) {
      if (importer?.startsWith(TAKEN)) return { id: specifier, external: !specifier.endsWith(OWN) };
      const found = await this.resolve(specifier, importer?.replace(OWN, ""));
      return found && heldOf(found.id).length > 0 ? { id: TAKEN + found.id, moduleSideEffects: false } : found;
    },
    async load(id) {
      if (id.endsWith(OWN)) {
        const code = await this.fs.readFile(id.replace(OWN, ""), { encoding: "utf8" });
        return { code, moduleType: "ts", moduleSideEffects: false };
      }
      if (!id.startsWith(TAKEN)) return null;
      const lines = new Map(
        heldOf(id).map(({ holder, name, place }) => [
          name,
          `import { ${LIST} as ${name}List } from "./${holder}.js";
          export const ${name} = /* @__PURE__ */ (() => ${name}List[${place}])();`,
        ]),
      );
      return [`export * from ${JSON.stringify(id.replace(TAKEN, "") + OWN)};`, ...lines.values()].join("\n");
    },
    generateBundle(_, files) {
      for (const [id, { renderedExports }] of Object.values(files).flatMap((file) =>
        Object.entries(file.modules ?? {}),
      )) {
        if (id.startsWith(TAKEN)) for (const each of heldOf(id)) each.isTaken ||= renderedExports.includes(each.name);
      }
    },
  };
}

/** The input and the plugin for a file that exports what its source does, and the list of what others have taken. */
export function giving(source, held) {
  const taken = held.filter(({ isTaken }) => isTaken);
  const list = [];
  for (const { place } of taken) list[place] = `given${place}`;
  const code = [
    `export * from ${JSON.stringify(source)};`,
    ...taken.map(({ id, name, place }) => `import { ${name} as given${place} } from ${JSON.stringify(id)};`),
    `export const ${LIST} = [${list}];`,
  ].join("\n");
  const plugin = {
    name: "give",
    resolveId: (id) => (id === ENTRY ? id : null),
    load: (id) => (id === ENTRY ? code : null),
  };
  return { input: ENTRY, plugin };
}
