/** Leaves room for a number and an extension within the 255 bytes that most file systems allow. */
const LONGEST_STEM = 200;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Keeps only what means nothing special in a path, a shell or a link. */
const harmless = (text: string) => text.replace(/[^\p{L}\p{N}\p{M}_.-]|^[.-]|\.$/gu, "_");

function stemOf(words: readonly string[]): string {
  const stem = harmless(words.join("-").normalize()).replace(WINDOWS_DEVICE, "$1_") || "_";
  return stem.slice(0, new TextEncoder().encodeInto(stem, new Uint8Array(LONGEST_STEM)).read);
}

/** Names that fold alike are one file on macOS and Windows. */
export const folded = (name: string): string => name.toUpperCase().toLowerCase().normalize();

/** A distinct file name for each command: `app-db-migrate.md`. Of those that would share one, the later are numbered. */
export function fileNames(commands: readonly (readonly string[])[], extension: string): string[] {
  const ending = harmless(extension.replace(/^\./, ""));
  const stems = commands.map(stemOf);
  const natural = new Set(stems.map(folded));
  const lastNumbers = new Map<string, number>();
  return stems.map((stem) => {
    const key = folded(stem);
    let number = (lastNumbers.get(key) ?? 0) + 1;
    while (number > 1 && natural.has(`${key}-${number}`)) number++;
    lastNumbers.set(key, number);
    return `${stem}${number > 1 ? `-${number}` : ""}.${ending}`;
  });
}
