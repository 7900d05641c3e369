import { type ConfigDocument, type ConfigFormat, isTable } from "./document.js";
import { MAX_BYTES, TOO_LARGE } from "./limits.js";
import { configError, locator } from "./position.js";

/** Causes of a syntax error that are hard to see. */
const PASTED = [
  [/[\u00a0\u202f]/, "a no-break space"],
  [/[\u200b\ufeff]/, "an invisible character"],
  [/[\u2018\u2019\u201c\u201d]/, "a curly quote"],
  [/^```/, "a Markdown fence"],
] as const;

/** Turns text into a document. `name` is what errors and origins call it. */
export async function parseDocument(format: ConfigFormat, written: string, name: string): Promise<ConfigDocument> {
  if (written.length > MAX_BYTES) throw configError("too-large", TOO_LARGE, { kind: "config", name });
  const text = written.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const refuse = (message: string, offset?: number): never => {
    const origin = locator(name, text)(offset);
    const line = origin.line ? (text.split("\n", origin.line).at(-1) as string) : "";
    const pasted = PASTED.find(([pattern]) => pattern.test(line))?.[1];
    const hint = pasted ? ` (the line has ${pasted}, as pasted text often does)` : "";
    throw configError("malformed-config", `invalid ${format.name}: ${message}${hint}`, origin);
  };
  const root = (await format.parse(text, refuse)) ?? { entries: [] };
  if (isTable(root)) return { name, root, text, variables: format.variables };
  return refuse(
    `expected keys with values at the top, not ${Array.isArray(root) ? "a list" : "a single value"}`,
    text.search(/\S/),
  );
}
