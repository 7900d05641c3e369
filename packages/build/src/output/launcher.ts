import { readFileSync } from "node:fs";
import type { Job } from "../job.js";
import type { Program } from "../runtime/contract.js";
import runtime from "../runtime/launch.js?embedded";
import support from "../runtime/support.js?embedded";

const quoted = JSON.stringify;

export const SUPPORT: string = `module.exports = ${support};\n`;

/** The entry's own first line, unless that names a tool for running TypeScript. */
function firstLine({ entry }: Job): string {
  const [line] =
    /^#!.*[/ ](?:node|bun|deno)(?: .*)?$/m.exec(readFileSync(entry, "utf8").split(/\r?\n/, 1).join()) ?? [];
  return line && !/\b(?:tsx|ts-node)\b/.test(line) ? line : "#!/usr/bin/env node";
}

/** The built file. It runs both as CommonJS, which starts sooner, and as an ES module, so it may be put anywhere. */
export function launcher(job: Job, program: Program): string {
  return `${firstLine(job)}
// Written by "bunting build". The program is in the folder ${quoted(program.folder)}.
(() => {
  const { launch } = ${runtime};
  const program = ${quoted(program)};
  const load = (specifier, options) => import(specifier, options);
  const rethrow = (error) => {
    throw error;
  };
  if (typeof module === "object" && typeof require === "function" && !process.versions.bun && !process.versions.deno) {
    launch(program, { load, rethrow, require, address: __filename, isMain: require.main === module });
  } else {
    import(${quoted(`./${program.folder}/module.mjs`)}).then((host) => launch(program, { load, rethrow, ...host }));
  }
})();
`;
}

/** What the built file needs as an ES module, and cannot hold itself while it is also CommonJS. */
export function moduleHost({ name }: Job, codeNames: readonly string[]): string {
  const files = codeNames.map((each) => `  ${quoted(each)}: () => import(${quoted(`./code/${each}.mjs`)}),\n`);
  return `export const address = new URL(${quoted(`../${encodeURIComponent(name)}.js`)}, import.meta.url).href;
export const resolve = (specifier) => import.meta.resolve(specifier);
export const files = {
${files.join("")}};
`;
}
