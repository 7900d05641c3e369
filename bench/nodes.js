import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The binary of a major version of Node: the running one, or else the latest, installed from npm below `dir`. */
export function nodeBinary(major, dir) {
  if (process.versions.node.startsWith(`${major}.`)) return process.execPath;
  const cwd = join(dir, `node-${major}`);
  const name = `node-${process.platform}-${process.arch}`;
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ dependencies: { [name]: major } }));
  execFileSync("npm", ["install", "--no-bin-links", "--loglevel=error"], { cwd, stdio: ["ignore", 2, 2] });
  return join(cwd, "node_modules", name, "bin/node");
}
