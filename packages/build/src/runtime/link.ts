import { ENTRY, type Exports, type Import, type Link, type Parts } from "./contract.js";

interface Instance {
  names: readonly string[];
  read: (index: number) => unknown;
  readonly writers: ((index: number, value: unknown) => void)[];
  readonly further: Exports[];
  done?: Promise<void>;
  waitsFor?: Instance | undefined;
  namespace?: Exports;
}

function namespaceOf(names: readonly string[], read: (name: string, index: number) => unknown): Exports {
  const namespace = Object.create(null, { [Symbol.toStringTag]: { value: "Module" } });
  for (const [index, name] of names.entries()) {
    Object.defineProperty(namespace, name, { enumerable: true, get: () => read(name, index) });
  }
  return namespace;
}

/** Importing one of Node's modules would start its ES module loader, and load all that the module itself puts off. */
function builtin(specifier: string): Exports | undefined {
  const found = typeof specifier === "string" && (process.getBuiltinModule(specifier) as Exports | undefined);
  if (!found) return undefined;
  const names = new Set([...Object.keys(found), "default"]);
  return namespaceOf([...names], (name) => (name === "default" ? found : found[name]));
}

const leadsTo = (from: Instance | undefined, to: Instance): boolean =>
  !!from && (from === to || leadsTo(from.waitsFor, to));

/** Runs the entry, and the other parts as they are imported, by the rules of ES modules. */
export async function runParts(
  readFile: (name: string) => Parts | Promise<Parts>,
  importOther: Import,
  meta: Link["meta"],
): Promise<void> {
  const parts: Parts = Object.create(null);
  const instances = new Map<string, Instance>();
  const builtins = new Map<string, Exports | undefined>();

  const load: Import = async (specifier, options) => {
    if (!builtins.has(specifier)) builtins.set(specifier, builtin(specifier));
    return builtins.get(specifier) ?? importOther(specifier, options);
  };

  const linkFor = (self: Instance): Link => ({
    meta,
    load,
    parent: (isMain) => (isMain ? null : {}),
    give: (names, read) => Object.assign(self, { names, read }),
    giveAll: (exports) => self.further.push(exports),
    changed(value, index) {
      for (const write of self.writers) write(index, self.read(index));
      return value;
    },
    async take(name, indexes, write) {
      const other = start(name);
      // In a circle one part must go first, and the entry ends only when the program does.
      if (name !== ENTRY && !leadsTo(other, self)) {
        self.waitsFor = other;
        await other.done;
        self.waitsFor = undefined;
      }
      other.writers.push(write);
      for (const index of indexes) write(index, other.read(index));
    },
    async need(specifier, names, options) {
      const exports = await load(specifier, options);
      const missing = names.find((name) => !(name in exports));
      if (missing === undefined) return exports;
      throw new SyntaxError(`The requested module '${specifier}' does not provide an export named '${missing}'`);
    },
    async part(name) {
      // As with a real `import()`, what is already queued comes first.
      if (!instances.has(name)) await new Promise((resolve) => process.nextTick(resolve));
      const other = start(name);
      await other.done;
      const { names, read, further } = other;
      const passed = further.flatMap(Object.keys).filter((each) => each !== "default");
      other.namespace ??= namespaceOf([...new Set([...names, ...passed])], (each, index) =>
        index < names.length ? read(index) : further.find((exports) => each in exports)?.[each],
      );
      return other.namespace;
    },
  });

  async function run(name: string, self: Instance): Promise<void> {
    Object.assign(parts, await (parts[name] ? undefined : readFile(name)));
    const link = linkFor(self);
    await parts[name]?.(link);
    // An importer in a circle with it took its exports before they were declared.
    if (self.writers.length > 0) for (const index of self.names.keys()) link.changed(undefined, index);
  }

  function start(name: string): Instance {
    let instance = instances.get(name);
    if (!instance) {
      instance = { names: [], read: () => undefined, writers: [], further: [] };
      instances.set(name, instance);
      instance.done = run(name, instance);
    }
    return instance;
  }

  await start(ENTRY).done;
}
