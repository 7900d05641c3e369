import { UsageError } from "@bunting/core";
import type { ConfigChange } from "../change.js";
import { decode } from "../decode.js";
import type { ConfigDocument, ConfigFormat } from "../document.js";
import { MAX_BYTES } from "../limits.js";
import { parseDocument } from "../parse.js";
import { configError, locator } from "../position.js";
import { entriesAt, isOnlyChange } from "./read-back.js";
import { applySplices, storedText } from "./stored-text.js";
import { changeFault } from "./writable.js";

const UNSAFE = "the key cannot be changed here without harm to the rest of the file; edit it by hand";

/** A file's bytes, with what they were read as. */
export interface Edited {
  readonly bytes: Uint8Array;
  readonly document: ConfigDocument;
}

/** `name` is for errors. */
export async function readBytes(bytes: Uint8Array, format: ConfigFormat, name: string): Promise<Edited> {
  return { bytes, document: await parseDocument(format, decode(bytes, name), name) };
}

/**
 * A file after one change, in the same encoding and with the same line endings. It is read back, and refused unless
 * that key alone differs. With nothing to change, it gives `before` itself.
 */
export async function editDocument(before: Edited, format: ConfigFormat, change: ConfigChange): Promise<Edited> {
  const { name, root, text = "" } = before.document;
  const refuse = (reason: string, offset?: number): never => {
    throw configError("unwritable-config", reason, locator(name, text)(offset));
  };
  if (!format.edit) return refuse(`${format.name} files cannot be written`);
  const fault = changeFault(change);
  if (fault) refuse(fault);
  const stored = storedText(before.bytes, name) ?? refuse(UNSAFE);
  const [entry, repeat] = entriesAt(root, change.path);
  if (repeat) refuse("a key is written a second time here; remove one of the two", repeat.offset);

  const splices = await format.edit(text, change, refuse);
  if (!entry && change.value === undefined) return before;
  const bytes = stored.encode(applySplices(stored.text, splices));
  if (bytes.length > MAX_BYTES) refuse("the file would be larger than the limit of 10 MiB");
  try {
    const after = await readBytes(bytes, format, name);
    const isSame = Buffer.compare(bytes, before.bytes) === 0;
    if (isOnlyChange(root, after.document.root, change, splices)) return isSame ? before : after;
  } catch (error) {
    // A syntax error would point into a text that the user never sees.
    if (!(error instanceof UsageError) || error.code === "too-large") throw error;
  }
  return refuse(UNSAFE, entry?.offset);
}
