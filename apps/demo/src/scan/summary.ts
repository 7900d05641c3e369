import type { FileCount } from "./scanner.js";

export interface Counts {
  files: number;
  lines: number;
  bytes: number;
}

export interface Summary {
  readonly extensions: (Counts & { readonly extension: string })[];
  readonly total: Counts;
}

const byText = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0);

/** Adds the files up by extension. A number sorts largest first. */
export async function summarize(files: AsyncIterable<FileCount>, sort: keyof Counts | "extension"): Promise<Summary> {
  const total = { files: 0, lines: 0, bytes: 0 };
  const rows = new Map<string, Summary["extensions"][number]>();
  for await (const { extension, lines, bytes } of files) {
    const row = rows.get(extension) ?? { extension, files: 0, lines: 0, bytes: 0 };
    rows.set(extension, row);
    for (const counts of [row, total]) {
      counts.files++;
      counts.lines += lines;
      counts.bytes += bytes;
    }
  }
  const extensions = [...rows.values()].sort(
    (a, b) => (sort === "extension" ? 0 : b[sort] - a[sort]) || byText(a.extension, b.extension),
  );
  return { extensions, total };
}

/** The largest files, holding no more than twice the limit at a time. */
export async function largest(
  files: AsyncIterable<FileCount>,
  by: "bytes" | "lines",
  limit: number,
): Promise<FileCount[]> {
  const best = (list: FileCount[]) => list.sort((a, b) => b[by] - a[by] || byText(a.path, b.path)).slice(0, limit);
  let kept: FileCount[] = [];
  for await (const file of files) if (kept.push(file) >= limit * 2) kept = best(kept);
  return best(kept);
}
