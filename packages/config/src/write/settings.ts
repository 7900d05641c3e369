import type { ConfigKey, MaybePromise, Origin } from "@bunting/core";
import type { ConfigChange, EditValue } from "../change.js";
import { type ConfigDocument, type ConfigFormat, type DocumentValue, isTable } from "../document.js";
import { configError, locator } from "../position.js";
import { editDocument, readBytes } from "./edit-bytes.js";
import { replaceFile } from "./replace-file.js";
import { newSpelling, type Spelling, spellingsOf } from "./spelling.js";

/** A file to write settings to. */
export interface SettingsFile {
  /** It is absolute. */
  readonly path: string;
  /** What errors and origins call it. */
  readonly name: string;
  readonly format: ConfigFormat;
  /** The tables that hold the settings, outermost first, each as `section` takes its key. */
  readonly tables: readonly (string | readonly string[])[];
  /** Leaves the file readable by its owner alone. */
  readonly secret: boolean;
  /** The mode of any folders that must be made. */
  readonly folderMode: number;
}

/** One setting to change. */
export interface SettingChange {
  /** Its key, and then its older ones. `command` is the section that holds it. */
  readonly keys: readonly [ConfigKey, ...ConfigKey[]];
  /** Changes only this entry of a map. */
  readonly entry?: string | undefined;
  /** `undefined` removes it, in every spelling. */
  readonly value: EditValue | undefined;
  /** Sees what the setting holds while the file is locked, and throws to refuse the change. */
  check?(held: DocumentValue | undefined): MaybePromise<void>;
}

/** The places that a run reads, or else those that wait for a value. Spellings of one key must stay equal. */
function placesToSet({ root }: ConfigDocument, { tables }: SettingsFile, { keys }: SettingChange): Spelling[] {
  const all = keys.map((key) => spellingsOf(root, tables, key));
  const filled = all.map((places) => places.filter(({ entry }) => entry.value !== null));
  return filled.find((places) => places.length > 0) ?? all.flat().slice(0, 1);
}

async function editsFor(document: ConfigDocument, file: SettingsFile, change: SettingChange): Promise<ConfigChange[]> {
  const { keys, entry, value } = change;
  const { root, name, text } = document;
  const places =
    value === undefined && entry === undefined
      ? keys.flatMap((key) => spellingsOf(root, file.tables, key))
      : placesToSet(document, file, change);
  const refusal = (message: string, offset?: number) =>
    configError("unwritable-config", message, locator(name, text)(offset));
  const notTable = places.find((place) => place.entry.value !== null && !isTable(place.entry.value));
  if (entry !== undefined && notTable) {
    throw refusal("this is not written as a table, so it has no entries; set the whole of it", notTable.entry.offset);
  }
  await change.check?.(places[0]?.entry.value);
  const paths = places.map(({ path }) => path);
  if (paths.length === 0 && value !== undefined) {
    const path = newSpelling(root, file.tables, keys[0]);
    if (!path) throw refusal(`the key ${JSON.stringify(keys[0].parts.join("."))} holds other settings here`);
    paths.push(path);
  }
  return paths.map((path) => ({ path: entry === undefined ? path : [...path, entry], value }));
}

/**
 * Changes settings in one write, each in the spelling that is there, and nothing else of the file. It gives where
 * each of them is afterwards. A failure is a `UsageError`, and leaves the file as it was.
 */
export async function writeSettings(
  file: SettingsFile,
  changes: readonly SettingChange[],
): Promise<{ readonly changed: boolean; readonly origins: readonly (Origin | undefined)[] }> {
  const { format, name } = file;
  let origins: (Origin | undefined)[] = [];
  const edit = async (bytes: Uint8Array) => {
    let now = await readBytes(bytes, format, name);
    for (const change of changes) {
      for (const each of await editsFor(now.document, file, change)) now = await editDocument(now, format, each);
    }
    const locate = locator(name, now.document.text);
    origins = changes.map((change) => {
      const [place] = placesToSet(now.document, file, change);
      return place && locate(place.entry.offset);
    });
    return now.bytes;
  };
  return { changed: await replaceFile({ ...file, edit }), origins };
}
