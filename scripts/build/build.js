import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleCode } from "./code.js";
import { licenceNotices } from "./notices.js";
import { coreHolders } from "./sharing.js";
import { checkShortNames, shortNames } from "./short-names.js";
import { bundleTypes } from "./types.js";
import { writeFolder } from "./write.js";

/**
 * Builds a package into `dir`. What is built follows from its package.json: each entry of `exports` or `bin` is
 * bundled from the file of that name in src/, and whatever is not a declared dependency is inlined.
 * `paths` may rewrite the imports that remain.
 */
export async function buildPackage(folder, dir, paths) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const nameOf = (target) => /^\.\/dist\/(.+)\.js$/.exec(target?.default ?? target)?.[1] ?? [];
  const exported = Object.values(manifest.exports ?? {}).flatMap(nameOf);
  const programs = Object.values(manifest.bin ?? {}).flatMap(nameOf);
  const sources = (names) => Object.fromEntries(names.map((name) => [name, join(folder, "src", `${name}.ts`)]));

  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const external = (id) => id.startsWith("node:") || declared.some((name) => id === name || id.startsWith(`${name}/`));
  const isCore = manifest.name === "@bunting/core";
  const [code, types] = await Promise.all([
    bundleCode(
      sources([...exported, ...programs]),
      { dir, external, paths, mangleProps: isCore ? shortNames : undefined },
      isCore ? { holdersOf: coreHolders, hasWhole: true } : {},
    ),
    bundleTypes(sources(exported), { dir, external, paths, sharesTypes: isCore }),
  ]);
  if (isCore) checkShortNames([...code.files, ...types]);
  writeFolder(dir, new Map([...code.files, ...types, ...licenceNotices(code.inlined)]));
}
