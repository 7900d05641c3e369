import { resolve } from "node:path";
import { Script } from "node:vm";
import { decode } from "@jridgewell/sourcemap-codec";
import type { OutputChunk } from "rolldown";
import { wayOut } from "../bundle/advice.js";
import type { Job } from "../job.js";
import { portable } from "../paths.js";
import { ENTRY, EXPORT, UNCACHED } from "../runtime/contract.js";
import { type Chunks, partName, partOf } from "./part.js";

/** A file of code, with the table that `runtime/trace.ts` reads. */
export interface CodeFile {
  readonly name: string;
  readonly code: string;
  readonly places: string;
}

/** Where a column of the bundle is from. All count from 1. */
interface Place {
  readonly at: number;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** An `import()` in a string, which keeps it from compilers. Code from the cache cannot run one. */
const HIDDEN_IMPORT = /\b(?:Function|eval)\)?\([^\n]*["'`][^\n"'`]*\bimport\(/;

function placesOf({ program }: Job, { map }: OutputChunk): Place[][] {
  const files = map?.sources.map((source) => resolve(program.folder, source ?? "")) ?? [];
  return decode(map?.mappings ?? "").map((segments) =>
    segments.flatMap(([at, source = -1, line = 0, column = 0]) => {
      const file = files[source];
      return file ? { at: at + 1, file, line: line + 1, column: column + 1 } : [];
    }),
  );
}

/** A name for a source that says nothing of the machine that built it. */
function sourceName(job: Job, file: string): string {
  const owner = job.packageOf(file);
  return (owner === job.program ? "" : `node_modules/${owner.manifest.name}/`) + portable(owner.folder, file);
}

function tableOf(job: Job, lines: readonly (readonly Place[])[]): string {
  const sources = new Map<string, number>();
  const rows = lines.map((places) => {
    // The start of a line is enough in a dependency, and they are most of a program.
    const kept = places.filter(({ file }, index) => index === 0 || job.packageOf(file) === job.program);
    for (const { file } of kept) if (!sources.has(file)) sources.set(file, sources.size);
    return kept.map(({ at, file, line, column }) => [at, sources.get(file), line, column]).join(" ");
  });
  return [JSON.stringify([...sources.keys()].map((file) => sourceName(job, file))), ...rows].join("\n");
}

/** Names code that is sound alone but not in a bundle, such as a `with` statement. */
function checkSyntax(job: Job, code: string, lines: readonly (readonly Place[])[]): void {
  try {
    new Script(code.replace(EXPORT, "\n"), { filename: "code" });
  } catch (error) {
    const { stack = "", message } = error as Error;
    const { file = job.entry, line } = lines[Number(/^code:(\d+)/.exec(stack)?.[1]) - 1]?.[0] ?? {};
    const advice = wayOut(job, file, `write it as strict code that Node ${process.versions.node} can run`);
    job.findings.push({ level: "error", file, line, message: `syntax error: ${message}; ${advice}` });
  }
}

function fileOf(job: Job, name: string, members: readonly OutputChunk[], chunks: Chunks): CodeFile {
  const texts = members.map((chunk) => `${JSON.stringify(partName(chunk))}: ${partOf(chunk, chunks)},`);
  const lines = members.flatMap((chunk, index) => {
    const places = placesOf(job, chunk);
    return (texts[index] ?? "").split("\n").map((_, line) => places[line - 1] ?? []);
  });
  const code = `${EXPORT}({\n${texts.join("\n")}\n});\n`;
  const all = [[], [], ...lines];
  checkSyntax(job, code, all);
  const isCached = !HIDDEN_IMPORT.test(code);
  return { name, code: isCached ? code : UNCACHED + code, places: tableOf(job, isCached ? all : [[], ...all]) };
}

/** One file for the chunks that every run needs, and one for each of the others. */
export function codeFiles(job: Job, list: readonly OutputChunk[]): CodeFile[] {
  const chunks: Chunks = new Map(list.map((chunk) => [`./${chunk.fileName}`, chunk]));
  const first = new Set(list.filter(({ isEntry }) => isEntry));
  // The set grows while it is walked.
  for (const { imports } of first)
    for (const chunk of imports.flatMap((name) => chunks.get(`./${name}`) ?? [])) first.add(chunk);
  const later = list.filter((chunk) => !first.has(chunk));
  return [
    fileOf(job, ENTRY, [...first], chunks),
    ...later.map((chunk) => fileOf(job, partName(chunk), [chunk], chunks)),
  ];
}
