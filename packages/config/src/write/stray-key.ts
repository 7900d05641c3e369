import { type DocumentEntry, type DocumentValue, isTable } from "../document.js";
import { configError, locator } from "../position.js";
import { editDocument, readBytes } from "./edit-bytes.js";
import { replaceFile } from "./replace-file.js";
import type { SettingsFile } from "./settings.js";
import { namesOf, type Spelling } from "./spelling.js";

/** The entries whose keys, joined with dots from the top, are exactly this text. */
function* writtenAs(value: DocumentValue, dotted: string, above: readonly string[]): Generator<Spelling> {
  for (const entry of isTable(value) ? value.entries : []) {
    const path = [...above, entry.key];
    if (entry.key === dotted) yield { path, entry };
    else if (dotted.startsWith(`${entry.key}.`))
      yield* writtenAs(entry.value, dotted.slice(entry.key.length + 1), path);
  }
}

const holdsKeys = ({ value }: DocumentEntry): boolean => isTable(value) && value.entries.length > 0;

/**
 * Removes a dotted key that no flag declares, and says whether it was there. It must be spelled exactly as in the
 * file, since another spelling may be a setting. A table that holds keys is refused with a `UsageError`.
 */
export function removeStrayKey(file: SettingsFile, key: string): Promise<boolean> {
  const { format, name, tables } = file;
  const edit = async (bytes: Uint8Array) => {
    let now = await readBytes(bytes, format, name);
    const { root, text } = now.document;
    for (const { path, entry } of writtenAs(root, [...namesOf(tables), key].join("."), [])) {
      if (holdsKeys(entry)) {
        const message = "this is a table, which may hold settings; remove its keys one at a time";
        throw configError("unwritable-config", message, locator(name, text)(entry.offset));
      }
      now = await editDocument(now, format, { path, value: undefined });
    }
    return now.bytes;
  };
  return replaceFile({ ...file, edit });
}
