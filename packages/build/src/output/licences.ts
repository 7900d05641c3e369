import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Package } from "../bundle/packages.js";
import type { Job } from "../job.js";

const NOTICE =
  /^(?:(?:un)?licen[cs]e|copying|notice|third[-_]party[-_](?:notice|licen[cs]e))(?!.*\.(?:[cm]?[jt]s|map|json)$)/i;

function noticesIn(folder: string): string[] {
  const paths = readdirSync(folder)
    .filter((name) => NOTICE.test(name))
    .sort()
    .map((name) => join(folder, name));
  return paths
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile())
    .map((path) => readFileSync(path, "utf8").trim());
}

/** A package's own licence, and the notices for what it has inlined, which lie beside that code. */
function noticeOf({ folder, manifest }: Package, codeFolders: ReadonlySet<string>): string {
  const { name, version, license } = manifest;
  const texts = new Set([folder, ...[...codeFolders].sort()].flatMap(noticesIn));
  const title = [name, version, typeof license === "string" && `(${license})`].filter(Boolean).join(" ");
  return [title, ...(texts.size > 0 ? texts : ["The package has no licence file."])].join("\n\n");
}

/** The licence of each package that has code in the bundle. */
export function licences(job: Job, sources: Iterable<string>): string {
  const folders = new Map<Package, Set<string>>();
  for (const file of sources) {
    const owner = job.packageOf(file);
    if (owner !== job.program) folders.set(owner, (folders.get(owner) ?? new Set<string>()).add(dirname(file)));
  }
  const notices = new Set([...folders].map(([owner, codeFolders]) => noticeOf(owner, codeFolders)).sort());
  const head =
    notices.size > 0 ? "This program holds code from these packages." : "This program holds no other package.";
  return `${[head, ...notices].join("\n\n-----\n\n")}\n`;
}
