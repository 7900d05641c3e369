// Builds the package in the working folder. What is built follows from its package.json: each entry of `exports` or
// `bin` is bundled from the file of that name in src/, and whatever is not a declared dependency is inlined.
import { readFileSync } from "node:fs";
import { bundleCode } from "./code.js";
import { licenceNotices } from "./notices.js";
import { bundleTypes } from "./types.js";
import { writeFolder } from "./write.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const nameOf = (target) => /^\.\/dist\/(.+)\.js$/.exec(target?.default ?? target)?.[1] ?? [];
const exported = Object.values(manifest.exports ?? {}).flatMap(nameOf);
const programs = Object.values(manifest.bin ?? {}).flatMap(nameOf);
const sources = (names) => Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));

const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
const external = (id) => id.startsWith("node:") || declared.some((name) => id === name || id.startsWith(`${name}/`));

const [code, types] = await Promise.all([
  bundleCode(sources([...exported, ...programs]), external),
  bundleTypes(sources(exported), external),
]);
writeFolder("dist", new Map([...code.files, ...types, ...licenceNotices(code.inlined)]));
