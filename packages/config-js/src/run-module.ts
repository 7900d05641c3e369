import type { ConfigModule } from "@bunting/config";
import { failure, refusal } from "./failure.js";
import { findJiti, runWithJiti } from "./jiti.js";

type Exports = { default?: unknown };

const INSTALL = 'install the package "jiti" (npm install --save-dev jiti)';

/** Node's reasons for not loading sound TypeScript. */
const BEYOND_NODE = /^ERR_(?:UNSUPPORTED_(?:TYPESCRIPT_SYNTAX|DIR_IMPORT|NODE_MODULES_TYPE)|IMPORT_ATTRIBUTE_MISSING)/;

/** An address for the file that is in no cache, so that each run reads it afresh. */
function freshAddress(path: string): string {
  const { cache } = process.getBuiltinModule("node:module").createRequire(path);
  delete cache[path];
  // Bun drops a URL's query, but keeps a path's.
  const address = process.versions.bun ? path : process.getBuiltinModule("node:url").pathToFileURL(path).href;
  return `${address}?bunting=${Math.random().toString(36).slice(2)}`;
}

/**
 * Why Node cannot load a module with all that it imports, if it cannot. None of it runs: modules run in order once all
 * are linked, and the first one here throws. An error from a plain `import()` would not say whether the file had begun.
 */
async function obstacleTo(address: string): Promise<NodeJS.ErrnoException | undefined> {
  const probe = `import "data:text/javascript,throw undefined"; import ${JSON.stringify(address)};`;
  return import(`data:text/javascript,${encodeURIComponent(probe)}`).catch((error) => error);
}

/** The `type` of the package that a file is in. */
function packageType(path: string): unknown {
  const { dirname, join } = process.getBuiltinModule("node:path");
  const { existsSync, readFileSync } = process.getBuiltinModule("node:fs");
  const folder = dirname(path);
  if (folder === path) return undefined;
  const manifest = join(folder, "package.json");
  return existsSync(manifest)
    ? /"type"\s*:\s*"(module|commonjs)"/.exec(readFileSync(manifest, "utf8"))?.[1]
    : packageType(folder);
}

/** Node compiles CommonJS only as it runs it, so what it would refuse there is found in the text. */
function obstacleInCommonJs(path: string): Error | undefined {
  if (path.endsWith(".mts") || (path.endsWith(".ts") && packageType(path) !== "commonjs")) return undefined;
  const text = process.getBuiltinModule("node:fs").readFileSync(path, "utf8");
  const word = /^[ \t]*(import|export)\b(?!\s*\(|\s+(?:type|interface)\b|\s*[:,?])/m.exec(text)?.[1];
  if (!word) return undefined;
  const message = `Node cannot run "${word}" in a CommonJS file`;
  return Object.assign(new Error(message), { code: "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX" });
}

/** Runs TypeScript that Node cannot load. */
async function runCompiled(file: ConfigModule, obstacle: NodeJS.ErrnoException): Promise<Exports> {
  const jiti = await findJiti(file.path);
  if (jiti) {
    return runWithJiti(jiti, file.path).catch((error) => {
      throw failure(file, error);
    });
  }
  const { code = "", message } = obstacle;
  if (code === "ERR_UNKNOWN_FILE_EXTENSION") {
    const advice = `${INSTALL}, or use Node 22.18 or later`;
    throw refusal(file, "unreadable-config", `Node ${process.versions.node} cannot load this TypeScript; ${advice}`);
  }
  if (BEYOND_NODE.test(code)) throw refusal(file, "unreadable-config", `${message.split("\n")[0]}; ${INSTALL}`);
  // TypeScript allows an import with no extension, and a type's with no `type`.
  const isImport = code === "ERR_MODULE_NOT_FOUND" || /does not provide an export/.test(message);
  throw failure(file, obstacle, isImport ? `; if TypeScript accepts that import, ${INSTALL}` : "");
}

/** Runs a file once, through the runtime where that can load it, and gives its exports. */
export async function runModule(file: ConfigModule): Promise<Exports> {
  const { bun, deno } = process.versions;
  const address = freshAddress(file.path);
  const mayNeedCompiler = file.path.endsWith("ts") && !bun && !deno;
  const obstacle = mayNeedCompiler && ((await obstacleTo(address)) ?? obstacleInCommonJs(file.path));
  if (obstacle) return runCompiled(file, obstacle);
  try {
    return await import(address);
  } catch (error) {
    throw failure(file, error);
  }
}
