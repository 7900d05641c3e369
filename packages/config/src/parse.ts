import { type ConfigDocument, type ConfigFormat, isTable } from "./document.js";
import { MAX_BYTES, TOO_LARGE } from "./limits.js";
import { configError, locator } from "./position.js";

/** Turns text into a document. `name` is what errors and origins call it. */
export async function parseDocument(format: ConfigFormat, written: string, name: string): Promise<ConfigDocument> {
  if (written.length > MAX_BYTES) throw configError("too-large", TOO_LARGE, { kind: "config", name });
  const text = written.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const refuse = (message: string, offset?: number): never => {
    throw configError("malformed-config", `invalid ${format.name}: ${message}`, locator(name, text)(offset));
  };
  const root = (await format.parse(text, refuse)) ?? { entries: [] };
  if (isTable(root)) return { name, root, text, variables: format.variables };
  return refuse(
    `expected keys with values at the top, not ${Array.isArray(root) ? "a list" : "a single value"}`,
    text.search(/\S/),
  );
}
