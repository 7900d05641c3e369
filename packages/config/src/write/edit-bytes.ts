import { UsageError } from "@bunting/core";
import type { ConfigChange } from "../change.js";
import { decode } from "../decode.js";
import type { ConfigFormat } from "../document.js";
import { MAX_BYTES } from "../limits.js";
import { parseDocument } from "../parse.js";
import { configError, locator } from "../position.js";
import { entriesAt, isOnlyChange } from "./read-back.js";
import { applySplices, storedText } from "./stored-text.js";
import { changeFault } from "./writable.js";

const UNSAFE = "the key cannot be changed here without harm to the rest of the file; edit it by hand";

/**
 * A file's bytes after one change, in the same encoding and with the same line endings. They are read back, and
 * refused unless that key alone differs. With nothing to change, it gives `bytes` itself. `name` is for errors.
 */
export async function editBytes(
  bytes: Uint8Array,
  format: ConfigFormat,
  change: ConfigChange,
  name: string,
): Promise<Uint8Array> {
  const refusal = (reason: string, text?: string, offset?: number) =>
    configError("unwritable-config", reason, locator(name, text)(offset));
  if (!format.edit) throw refusal(`${format.name} files cannot be written`);
  const fault = changeFault(change);
  if (fault) throw refusal(fault);
  const stored = storedText(bytes, name);
  if (!stored) throw refusal(UNSAFE);

  const { root, text = "" } = await parseDocument(format, stored.text, name);
  const refuse = (reason: string, offset?: number): never => {
    throw refusal(reason, text, offset);
  };
  const [entry, repeat] = entriesAt(root, change.path);
  if (repeat) refuse("a key is written a second time here; remove one of the two", repeat.offset);

  const splices = await format.edit(text, change, refuse);
  if (!entry && change.value === undefined) return bytes;
  const edited = stored.encode(applySplices(stored.text, splices));
  if (edited.length > MAX_BYTES) refuse("the file would be larger than the limit of 10 MiB");
  try {
    const after = await parseDocument(format, decode(edited, name), name);
    if (isOnlyChange(root, after.root, change, splices)) return Buffer.compare(edited, bytes) === 0 ? bytes : edited;
  } catch (error) {
    // A syntax error would point into a text that the user never sees.
    if (!(error instanceof UsageError) || error.code === "too-large") throw error;
  }
  return refuse(UNSAFE, entry?.offset);
}
