import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Job } from "../job.js";
import { portable } from "../paths.js";
import { digest, type Output, type OutputFile } from "./layout.js";
import { digestOf, isAsWritten, otherRecords, readRecord, recordName, recordText, type Written } from "./record.js";

const MANIFEST = "package.json";

/**
 * A package.json with no `type` lets Node start the built file as CommonJS, which is sooner. It would change how other
 * code in the folder is read, so it is written only where there is none.
 */
function manifestFor({ out, program }: Job, records: readonly Written[]): [string, OutputFile][] {
  if (digestOf(join(out, MANIFEST)) !== undefined && !isAsWritten(out, MANIFEST, records)) return [];
  const names = readdirSync(out, { recursive: true, encoding: "utf8" }).map((name) => portable(out, join(out, name)));
  if (names.some((name) => /\.[jt]sx?$/.test(name) && !records.some((written) => written.has(name)))) return [];
  // Libraries that search upward for the program's package.json stop at this one.
  const { name, version, description } = program.manifest;
  return [[MANIFEST, { content: `${JSON.stringify({ name, version, description }, null, 2)}\n` }]];
}

function put(out: string, name: string, { content, isExecutable }: OutputFile): void {
  const path = join(out, name);
  const draft = join(dirname(path), `.${randomUUID()}.draft`);
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(draft, content, { flag: "wx", mode: isExecutable ? 0o777 : 0o666 });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Removes files, and the folders that they leave empty. */
function remove(out: string, names: readonly string[]): void {
  for (const name of names) rmSync(join(out, name), { force: true });
  for (const start of new Set(names.map(dirname))) {
    for (let folder = start; folder !== "."; folder = dirname(folder)) {
      const path = join(out, folder);
      if (existsSync(path) && readdirSync(path).length === 0) rmdirSync(path);
    }
  }
}

function replaceOutput(job: Job, built: Output): void {
  const { out } = job;
  const refuse = (name: string) => {
    const message = "a build did not write this, or it was changed since; remove it, or choose another --out";
    job.findings.push({ level: "error", file: join(out, name), message });
  };
  mkdirSync(out, { recursive: true });
  const record = recordName(job.name);
  const old = readRecord(out, record);
  if (!old) return void refuse(record);
  const others = otherRecords(out, record);
  const records = [old, ...others];
  const output = new Map([...manifestFor(job, records), ...built]);

  const now: Written = new Map([...output].map(([name, { content }]) => [name, [digest(content)]]));
  const changed = [...output].filter(([name]) => !isAsWritten(out, name, [now]));
  const added = new Set(changed.map(([name]) => name).filter((name) => digestOf(join(out, name)) === undefined));
  const foreign = changed.filter(([name]) => !added.has(name) && !isAsWritten(out, name, records));
  for (const [name] of foreign) refuse(name);
  if (foreign.length > 0) return;

  // Whenever the build is cut off, the record covers what is there.
  const both = [...now].map(([name, digests]): [string, string[]] => [name, [...digests, ...(old.get(name) ?? [])]]);
  put(out, record, { content: recordText(new Map([...old, ...both])) });
  try {
    for (const [name, file] of changed) put(out, name, file);
  } catch (error) {
    remove(
      out,
      [...added].filter((name) => isAsWritten(out, name, [now])),
    );
    if (old.size > 0) put(out, record, { content: recordText(old) });
    else remove(out, [record]);
    throw error;
  }
  remove(
    out,
    [...old.keys()].filter((name) => !now.has(name) && isAsWritten(out, name, [old])),
  );
  put(out, record, { content: recordText(now) });
}

/** Puts the new output in place of the old. It replaces and removes only files that are as a build wrote them. */
export function writeOutput(job: Job, output: Output): void {
  try {
    replaceOutput(job, output);
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    job.findings.push({ level: "error", file: job.out, message: `cannot write there: ${message}` });
  }
}
