import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import type { OutputChunk } from "rolldown";
import { sourcesOf } from "../bundle/bundle.js";
import type { Job } from "../job.js";
import { codeFiles } from "../link/files.js";
import { byText } from "../paths.js";
import { launcher, moduleHost, SUPPORT } from "./launcher.js";
import { licences } from "./licences.js";

export interface OutputFile {
  readonly content: string | Uint8Array;
  readonly isExecutable?: boolean;
}

/** Files by their names in the output folder. The built file is the last. */
export type Output = ReadonlyMap<string, OutputFile>;

export const digest = (content: string | Uint8Array): string => createHash("sha256").update(content).digest("hex");

function copyOf(path: string | null): OutputFile {
  return path ? { content: readFileSync(path), isExecutable: (statSync(path).mode & 0o100) !== 0 } : { content: "" };
}

/**
 * All that a build writes. Everything but the built file is in a folder that is named by its content, so one rename
 * goes from the old program to the new, and a process never runs parts of both.
 */
export function layOut(job: Job, chunks: readonly OutputChunk[]): Output {
  const codes = codeFiles(job, chunks);
  const inner = new Map<string, OutputFile>([
    ["THIRD-PARTY-NOTICES.txt", { content: licences(job, sourcesOf(chunks)) }],
    ["module.mjs", { content: moduleHost(job, codes.map(({ name }) => name).sort()) }],
    ["support.cjs", { content: SUPPORT }],
  ]);
  for (const { name, code, places } of codes) {
    inner.set(`code/${name}.mjs`, { content: code }).set(`code/${name}.places`, { content: places });
  }
  for (const files of job.shipped.values()) for (const [name, path] of files) inner.set(`files/${name}`, copyOf(path));

  const sorted = [...inner].sort(([a], [b]) => byText(a, b));
  const hash = digest(JSON.stringify(sorted.map(([name, { content }]) => [name, digest(content)]))).slice(0, 12);
  const plain = (text: string) => text.replace(/[^\w-]+/g, "_").slice(0, 60);
  const folder = `${plain(job.name)}-${hash}`;
  const label = plain([job.program.manifest.name ?? [], job.name].flat().join("-"));
  return new Map([
    ...sorted.map(([name, file]) => [`${folder}/${name}`, file] as const),
    [`${job.name}.js`, { content: launcher(job, { folder, label }), isExecutable: true }],
  ]);
}
