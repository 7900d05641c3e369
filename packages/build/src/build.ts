import { join } from "node:path";
import { ExitError, type OutputStream } from "@bunting/core";
import { bundle } from "./bundle/bundle.js";
import { createJob, type Finding, type Job, type Request } from "./job.js";
import { layOut } from "./output/layout.js";
import { writeOutput } from "./output/write.js";
import { byText, isWithin, portable } from "./paths.js";

/** Names of files and packages are other people's text. */
const printable = (text: string) =>
  text.replace(/[\p{Cc}\p{Cf}]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`);

function wordFinding({ cwd }: Job, { level, file, line, message }: Finding): string {
  const place = file ? `${portable(cwd, file)}${line ? `:${line}` : ""}: ` : "";
  return `${level}: ${printable(place + message)}\n`;
}

/** Warnings come first, so that an error is the last thing on the screen. */
const inOrder = (a: Finding, b: Finding) =>
  byText(b.level, a.level) ||
  byText(a.file ?? "", b.file ?? "") ||
  (a.line ?? 0) - (b.line ?? 0) ||
  byText(a.message, b.message);

/** The author's own files are listed one by one, since a secret may be among them. */
function shippedNames({ shipped, packageOf, program, cwd }: Job): Set<string> {
  const names = [...shipped].flatMap(([module, files]) => {
    const owner = packageOf(module);
    const paths = [...files.values()].filter((path) => path !== null);
    const isOwners = (path: string) => owner !== program && isWithin(owner.folder, path);
    return paths.map((path) => (isOwners(path) ? `files of ${owner.manifest.name}` : portable(cwd, path)));
  });
  return new Set(names.sort());
}

/** Builds a program, and says what came of it. Nothing is written unless all of it can be. */
export async function buildProgram(
  request: Request,
  streams: Record<"stdout" | "stderr", OutputStream>,
): Promise<void> {
  const job = createJob(request);
  const hasFailed = () => job.findings.some(({ level }) => level === "error");
  const chunks = await bundle(job);
  const output = hasFailed() ? undefined : layOut(job, chunks);
  if (output && !hasFailed()) writeOutput(job, output);

  for (const line of new Set(job.findings.toSorted(inOrder).map((finding) => wordFinding(job, finding)))) {
    streams.stderr.write(line);
  }
  if (hasFailed()) throw new ExitError("the build failed, and any earlier output is as it was", 1);
  for (const name of shippedNames(job)) streams.stdout.write(`Shipped ${printable(name)}\n`);
  streams.stdout.write(`Built ${printable(portable(job.cwd, join(job.out, `${job.name}.js`)))}\n`);
}
