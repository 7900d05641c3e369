import type { DocumentEntry, DocumentValue } from "@bunting/config";
import { readSimple } from "../simple.js";

const entriesOf = (value: DocumentValue | undefined): readonly DocumentEntry[] =>
  typeof value === "object" && value !== null && !Array.isArray(value) && "entries" in value
    ? (value.entries as readonly DocumentEntry[])
    : [];

/**
 * A simple text with all that a change to this path cannot depend on turned into comments of the same length, which
 * the library passes over at once. Any other text is given back whole.
 */
export function excerptOf(text: string, path: readonly string[]): string {
  const top = readSimple(text);
  if (!top?.entries.length) return text;
  const lineStart = ({ offset = 0 }: DocumentEntry) => text.lastIndexOf("\n", offset) + 1;
  const kept: [start: number, end: number][] = [];
  const keepLine = (entry: DocumentEntry) =>
    kept.push([lineStart(entry), text.indexOf("\n", entry.offset) + 1 || text.length]);

  // The way leads to the key, or where that is missing to the last value of its table.
  let [entries, end, isOnPath] = [top.entries, text.length, true];
  for (let depth = 0; ; depth++) {
    const found: number = isOnPath ? entries.findIndex(({ key }) => key === path[depth]) : -1;
    isOnPath = found >= 0;
    const index = isOnPath ? found : entries.length - 1;
    const [entry, next] = [entries[index] as DocumentEntry, entries[index + 1]];
    // Neighbours show the indentation, and that the table has other keys.
    for (const each of [entries[0], entriesOf(entries[0]?.value)[0], entry, next]) if (each) keepLine(each);
    if (next) end = lineStart(next);
    entries = entriesOf(entry.value);
    if (entries.length > 0 && !(isOnPath && depth === path.length - 1)) continue;
    kept.push([lineStart(entry), end]);
    break;
  }

  let excerpt = "";
  for (const [start, stop] of kept.sort(([one], [other]) => one - other)) {
    const gap = start - excerpt.length;
    if (gap > 0) excerpt += `${"#".repeat(gap - 1)}\n`;
    excerpt += text.slice(excerpt.length, stop);
  }
  return excerpt;
}
