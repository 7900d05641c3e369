import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import type { Plugin } from "rolldown";
import type { Finding, Job } from "../job.js";
import { isRelative, portable } from "../paths.js";
import { MEANT } from "../source/module.js";
import { leaveOut } from "./advice.js";
import { isOurs, type Package, packageName } from "./packages.js";

/** `node:`, `bun:`, `npm:` and URLs are for the runtime. One letter is a drive. */
const SCHEME = /^(?!file:|data:)[a-z][a-z\d+.-]+:/i;

const FOR_ONE_SYSTEM = /\b(?:linux|darwin|win32)-(?:x64|arm64)\b/;

const isPath = (name: string) => isRelative(name) || isAbsolute(name);

/** Whether `--external` names this specifier's package, or its scope as `@scope/*`. */
export function isLeftOut({ external }: Job, specifier: string): boolean {
  if (isBuiltin(specifier) || SCHEME.test(specifier)) return true;
  if (isPath(specifier)) return false;
  return external.some((name) => `${specifier}/`.startsWith(`${name.replace(/\/\*$/, "")}/`));
}

function isOptional(importer: Package, name: string): boolean {
  const { optionalDependencies, peerDependenciesMeta } = importer.manifest;
  return isOurs(importer) || !!optionalDependencies?.[name] || !!peerDependenciesMeta?.[name]?.optional;
}

/** Such a package finds its binary by a search at run time, which no bundler can follow. */
const isNative = ({ folder, manifest }: Package) =>
  manifest.gypfile ||
  Object.keys(manifest.optionalDependencies ?? {}).some((name) => FOR_ONE_SYSTEM.test(name)) ||
  ["binding.gyp", "prebuilds"].some((name) => existsSync(join(folder, name)));

/** The line of an import, and whether a comment there says that it is meant. */
function placeOfImport(importer: string, specifier: string): { line: number; isMeant: boolean } {
  const lines = existsSync(importer) ? readFileSync(importer, "utf8").split("\n") : [];
  const at = lines.findIndex((line) => [...`"'\``].some((quote) => line.includes(quote + specifier + quote)));
  const above = /^\s*\/[/*]/.test(lines[at - 1] ?? "") ? lines[at - 1] : "";
  return { line: at + 1, isMeant: MEANT.test(`${above}${lines[at]}`) };
}

/**
 * An importer from which a package is found as Node finds it. The `paths` of a tsconfig.json often lead to an installed
 * package's types or source, and they do not apply within node_modules.
 */
function installedFrom(importer: string, specifier: string): string | undefined {
  if (isPath(specifier) || importer.includes("node_modules")) return undefined;
  const folders = createRequire(importer).resolve.paths(specifier) ?? [];
  const folder = folders.find((each) => existsSync(join(each, packageName(specifier), "package.json")));
  return folder && join(folder, "importer.js");
}

function externalFiles(job: Job): Set<string> {
  const files = new Set<string>();
  for (const name of job.external.filter(isPath)) {
    const path = resolve(job.cwd, name);
    if (existsSync(path)) files.add(realpathSync(path));
    else job.findings.push({ level: "error", file: undefined, message: `--external ${name}: there is no such file` });
  }
  return files;
}

/** Decides which imports are left for run time, and names those that can be neither bundled nor left. */
export function resolveImports(job: Job): Plugin {
  const files = externalFiles(job);
  return {
    name: "resolve-imports",
    async resolveId(specifier, importer, { kind }) {
      if (!importer || !isAbsolute(importer) || specifier.startsWith("\0")) return null;
      const left = { id: specifier, external: true };
      if (isLeftOut(job, specifier)) return left;
      const from = job.packageOf(importer);
      const report = (level: Finding["level"], message: string) => {
        job.findings.push({ level, file: importer, line: placeOfImport(importer, specifier).line, message });
        return left;
      };

      const installed = installedFrom(importer, specifier);
      const found =
        (installed && (await this.resolve(specifier, installed, { kind }))) ||
        (await this.resolve(specifier, importer, { kind }));
      if (!found) {
        const isStatic = kind === "import-statement";
        if (!isStatic && placeOfImport(importer, specifier).isMeant) return left;
        if (isPath(specifier) || specifier.startsWith("#")) {
          const isOwn = from === job.program;
          const advice = isOwn && !isStatic ? "; if it may be missing, mark this line /* bunting-ignore */" : "";
          return report(isStatic || isOwn ? "error" : "warning", `cannot find "${specifier}"${advice}`);
        }
        const name = packageName(specifier);
        if (isOptional(from, name)) return left;
        const advice = `install it, or ${leaveOut(name)}`;
        if (isStatic) return report("error", `cannot find "${specifier}"; ${advice}`);
        return report("warning", `cannot find "${specifier}", so it is looked for at run time; ${advice}`);
      }

      if (found.external || !isAbsolute(found.id)) return found;
      if (files.has(found.id)) return { id: `./${portable(job.out, found.id)}`, external: true };
      const owner = job.packageOf(found.id);
      const isBinary = found.id.endsWith(".node");
      const isOthersCode = owner !== from && owner !== job.program && !found.id.endsWith(".json");
      if (!isBinary && !(isOthersCode && isNative(owner))) return found;
      // A binary is often in a package for one system, which the package that the author knows picks.
      const { manifest } = isBinary && from !== job.program ? from : owner;
      const advice =
        owner === job.program
          ? `build with --external ./${portable(job.cwd, found.id)}, and publish that file too`
          : leaveOut(manifest.name ?? specifier);
      return report("error", `"${specifier}" is a native module, which cannot be bundled; ${advice}`);
    },
  };
}
