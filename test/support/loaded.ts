import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { node } from "./process.js";
import { folder } from "./project.js";

const HOOKS = `
  import { appendFileSync } from "node:fs";
  export function load(url, context, next) {
    appendFileSync(new URL("loaded", import.meta.url), url + "\\n");
    return next(url, context);
  }`;

/** Runs Node, and lists what it imported of ours, as `core/index.js`, and of its own, as `node:fs`. */
export async function nodeLoading(words: string[], options: Parameters<typeof node>[1]) {
  const dir = folder({
    "hooks.mjs": HOOKS,
    "register.cjs": 'require("node:module").register("./hooks.mjs", require("node:url").pathToFileURL(__filename));',
  });
  const ended = await node(["--require", join(dir, "register.cjs"), ...words], options);
  const urls = [...new Set(readFileSync(join(dir, "loaded"), "utf8").trim().split("\n"))];
  const ours = urls.filter((url) => /\/packages\/[^/]+\/dist\//.test(url));
  return {
    ...ended,
    loaded: [
      ...ours.map((url) => url.replace(/.*\/packages\/([^/]+)\/dist/, "$1")),
      ...urls.filter((url) => url.startsWith("node:")),
    ].sort(),
    bytes: ours.reduce((sum, url) => sum + statSync(fileURLToPath(url)).size, 0),
  };
}
