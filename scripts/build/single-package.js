// Builds every package into dist/NAME of the root, importing each other by relative path. That makes the repository
// itself installable as `bunting`. npm runs this after a clone, with only the root's own dev dependencies installed.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.js";
import { buildPackage } from "./build.js";

const sibling = (id) =>
  id.replace(/^@bunting\/([^/]+)(?:\/(.+))?$/, (_, name, entry = "index") => `../${name}/${entry}.js`);

// The workspace's own installs have no use for it.
if (!process.env.BUNTING_WORKSPACE) {
  for (const name of readdirSync(join(root, "packages"))) {
    await buildPackage(join(root, "packages", name), join(root, "dist", name), sibling);
  }
}
