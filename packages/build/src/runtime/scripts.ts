import { canRead, readCache, type Store } from "./cache.js";
import { EXPORT, type Host, type Parts } from "./contract.js";
import type { Loaded } from "./save.js";
import type * as Support from "./support.js";

/** A program that is still running by now may be one that only a signal ends, and then no exit handler runs. */
const LONG_RUN_MS = 2000;

/** V8 compiles a function when it is first called, so each of these kinds of run adds its own to a cache, once. */
function kindOfRun(): number {
  const { argv, exitCode } = process;
  if (argv.includes("__complete")) return 1;
  if (argv.includes("--help") || argv.includes("-h") || argv[2] === "help") return 2;
  if (argv.includes("--version") || argv.includes("-V")) return 4;
  return exitCode ? 8 : 16;
}

/** Gives the function that loads a file of code as a script, from the cache where it can. */
export function scriptReader(
  host: Host,
  codeFolder: string,
  store: Store | undefined,
  support: () => typeof Support,
): (name: string) => Parts | Promise<Parts> {
  const { readFileSync } = process.getBuiltinModule("node:fs");
  const { sep } = process.getBuiltinModule("node:path");
  const { Script } = process.getBuiltinModule("node:vm");
  const { isAscii } = process.getBuiltinModule("node:buffer");
  const isReadable = store && canRead(store);
  const loaded: Loaded[] = [];

  const save = () => {
    const kind = kindOfRun();
    // A file that is new to the cache has probably called more of the others too.
    if (!store || loaded.every(({ kinds }) => kinds & kind)) return;
    for (const file of loaded) file.kinds |= kind;
    try {
      support().saveCaches(store, loaded);
    } catch {
      // It is only a cache.
    }
  };
  process.on("exit", save);

  return (name) => {
    const filename = `${codeFolder}${sep}${name}.mjs`;
    const source = readFileSync(filename);
    if (source.toString("latin1", 0, EXPORT.length) !== EXPORT) {
      const { href } = process.getBuiltinModule("node:url").pathToFileURL(filename);
      return host.load(href).then((exports) => exports.default as Parts);
    }
    const cached = isReadable ? readCache(store, name, source) : undefined;
    const text = source.toString(isAscii(source) ? "latin1" : "utf8", EXPORT.length);
    const script = new Script(text, { filename, lineOffset: 1, cachedData: cached?.data });
    const kinds = cached && !script.cachedDataRejected ? cached.kinds : 0;
    if (store && !kinds && loaded.every((file) => file.kinds)) setTimeout(save, LONG_RUN_MS).unref();
    if (store) loaded.push({ name, source, script, kinds });
    return script.runInThisContext();
  };
}
