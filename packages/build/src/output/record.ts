// Each build leaves a record of the files that it wrote, so that the next can tell them from anyone else's.
import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { isWithin } from "../paths.js";
import { digest } from "./layout.js";

/** Files by name, each with the digests that it may have. It has two while a build replaces it. */
export type Written = Map<string, string[]>;

const SUFFIX = ".bunting.json";

export const recordName = (program: string): string => `.${program}${SUFFIX}`;

export const recordText = (written: Written): string =>
  `${JSON.stringify({ writtenByBuntingBuild: Object.fromEntries(written) }, null, 1)}\n`;

/** What a record lists. One that is missing lists nothing, and a file that is no record gives `undefined`. */
export function readRecord(out: string, name: string): Written | undefined {
  if (digestOf(join(out, name)) === undefined) return new Map();
  try {
    const files: [string, string[]][] = Object.entries(
      JSON.parse(readFileSync(join(out, name), "utf8")).writtenByBuntingBuild,
    );
    return new Map(files.filter(([file, digests]) => Array.isArray(digests) && isWithin(out, join(out, file))));
  } catch {
    return undefined;
  }
}

/** The records of the other programs that are built into a folder. */
export function otherRecords(out: string, own: string): Written[] {
  const names = readdirSync(out).filter((name) => name.endsWith(SUFFIX) && name !== own);
  return names.flatMap((name) => readRecord(out, name) ?? []);
}

/** The digest of a file, `undefined` if nothing is there, or "" for a folder or a link. */
export function digestOf(path: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats && (stats.isFile() ? digest(readFileSync(path)) : "");
}

/** Whether a file is as some build left it. */
export const isAsWritten = (out: string, name: string, records: readonly Written[]): boolean =>
  records.some((written) => written.get(name)?.includes(digestOf(join(out, name)) ?? ""));
