import type { Host, Link } from "./contract.js";

const urls = () => process.getBuiltinModule("node:url");

function isMain(host: Host, file: string): boolean {
  if (host.isMain !== undefined) return host.isMain;
  const { Deno } = globalThis as { Deno?: { mainModule: string } };
  try {
    return (
      Deno?.mainModule === host.address ||
      process.getBuiltinModule("node:fs").realpathSync(process.argv[1] ?? "") === file
    );
  } catch {
    return false;
  }
}

/** Makes `import.meta` for the built file, and for the place of each other module among the shipped files. */
export function metaMaker(host: Host, file: string, folder: string): Link["meta"] {
  const { dirname, join } = process.getBuiltinModule("node:path");
  const made = new Map<string | undefined, object>();
  const make = (filename: string) => ({
    filename,
    dirname: dirname(filename),
    get url() {
      return urls().pathToFileURL(filename).href;
    },
    get main() {
      return filename === file && isMain(host, file);
    },
    resolve(specifier: string) {
      if (/^(?:\.{0,2}\/|\w+:)/.test(specifier)) return new URL(specifier, urls().pathToFileURL(filename)).href;
      if (process.getBuiltinModule(specifier)) return `node:${specifier}`;
      return host.require ? urls().pathToFileURL(host.require.resolve(specifier)).href : host.resolve?.(specifier);
    },
  });
  return (name) => {
    const meta = made.get(name) ?? make(name === undefined ? file : join(folder, "files", name));
    made.set(name, meta);
    return meta;
  };
}
