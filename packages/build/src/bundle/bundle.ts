import { existsSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { type OutputChunk, type RolldownError, rolldown } from "rolldown";
import type { Finding, Job } from "../job.js";
import { adaptSources } from "../source/adapt.js";
import { wayOut } from "./advice.js";
import { evaluateAsNode } from "./evaluation.js";
import { resolveImports } from "./resolve.js";

/** The bundler's warnings that mean a wrong result. The rest are about style, or are found here in better words. */
const TELLING = new Set(["IMPORT_IS_UNDEFINED", "MISSING_EXPORT", "CONFIGURATION_FIELD_CONFLICT"]);

function findingOf(job: Job, level: Finding["level"], { message, id, loc }: RolldownError): Finding {
  const [first = ""] = stripVTControlCharacters(message).trim().split("\n");
  const text = first.replace(/^\[PARSE_ERROR\] (?:Error: )?/, "syntax error: ").replace(/^\[\w+\] (?:Error: )?/, "");
  const path = [id, loc?.file].flatMap((file) => (file ? resolve(job.program.folder, file) : [])).find(existsSync);
  const advice = path && level === "error" ? wayOut(job, path, "") : "";
  return { level, file: path, line: loc?.line, message: advice ? `${text}; ${advice}` : text };
}

/** The source files of which some code is in these chunks. */
export function sourcesOf(chunks: readonly OutputChunk[]): Set<string> {
  const modules = chunks.flatMap((chunk) => Object.entries(chunk.modules));
  return new Set(modules.filter(([id, { renderedLength }]) => isAbsolute(id) && renderedLength > 0).map(([id]) => id));
}

/** What was found in code that nothing uses does not matter. */
function forgetUnused({ findings, shipped }: Job, used: ReadonlySet<string>): void {
  for (const file of shipped.keys()) if (!used.has(file)) shipped.delete(file);
  const kept = findings.filter(({ level, file }) => level === "error" || !file || used.has(file));
  findings.splice(0, findings.length, ...kept);
}

async function generate(job: Job): Promise<OutputChunk[]> {
  const build = await rolldown({
    input: { entry: job.entry },
    cwd: job.program.folder,
    platform: "node",
    preserveEntrySignatures: false,
    makeAbsoluteExternalsRelative: false,
    // As Node resolves; the bundler adds `import` or `require`. Core's build for bundlers, under `module`, starts no
    // sooner from the cache than its lazy files do.
    resolve: {
      conditionNames: ["node", "module-sync"],
      mainFields: ["main", "module"],
    },
    // Newer syntax, such as `using`, is compiled away.
    transform: { target: "node20.19" },
    experimental: { attachDebugInfo: "none" },
    plugins: [evaluateAsNode, resolveImports(job), adaptSources(job)],
    onLog(level, log) {
      if (level === "warn" && TELLING.has(log.code ?? "")) job.findings.push(findingOf(job, "warning", log));
    },
  });
  try {
    const { output } = await build.generate({
      dir: job.program.folder,
      format: "esm",
      entryFileNames: "[name].mjs",
      chunkFileNames: "[name].mjs",
      sanitizeFileName: (name) => name.replace(/[^\w-]/g, "_"),
      // Splitting would otherwise run a shared module ahead of one that was imported before it.
      strictExecutionOrder: true,
      codeSplitting: { groups: [{ name: "start", tags: ["$initial"] }] },
      keepNames: true,
      // Text with one byte a character is read without decoding.
      charset: "ascii",
      comments: { legal: true, annotation: false, jsdoc: false },
      sourcemap: "hidden",
      sourcemapExcludeSources: true,
    });
    return output.filter((file) => file.type === "chunk");
  } finally {
    await build.close();
  }
}

/** Bundles the program into ES modules: some for its start, and others for what it imports later. */
export async function bundle(job: Job): Promise<OutputChunk[]> {
  try {
    const chunks = await generate(job);
    forgetUnused(job, sourcesOf(chunks));
    return chunks;
  } catch (error) {
    const { errors } = error as { errors?: RolldownError[] };
    if (!errors?.length) throw error;
    job.findings.push(...errors.map((each) => findingOf(job, "error", each)));
    return [];
  }
}
