import { UsageError } from "@bunting/core";
import { type ConfigDocument, type ConfigFormat, type DocumentValue, isTable } from "./document.js";
import { heapGuard } from "./heap.js";
import { MAX_BYTES, TOO_LARGE } from "./limits.js";
import { configError, locator } from "./position.js";

/** Causes of a syntax error that are hard to see. */
const PASTED = [
  [/[\u00a0\u202f]/, "a no-break space"],
  [/[\u200b\ufeff]/, "an invisible character"],
  [/[\u2018\u2019\u201c\u201d]/, "a curly quote"],
  [/^```/, "a Markdown fence"],
] as const;

/** Bytes for each character that even a lean format may need. It is all that is known of one that has no guard. */
const LEAST_COST = 8;

/** Splitting holds far less in memory for each line than a pattern's `replace` does. */
const withLineFeeds = (text: string): string => text.split("\r\n").join("\n").split("\r").join("\n");

function lineAt(text: string, offset: number): string {
  const end = text.indexOf("\n", offset);
  return text.slice(text.slice(0, offset).lastIndexOf("\n") + 1, end < 0 ? undefined : end);
}

/** Turns text into a document. `name` is what errors and origins call it. */
export async function parseDocument(format: ConfigFormat, written: string, name: string): Promise<ConfigDocument> {
  if (written.length > MAX_BYTES) throw configError("too-large", TOO_LARGE, { kind: "config", name });
  heapGuard(name)(written.length * LEAST_COST);
  const text = withLineFeeds(written.replace(/^\ufeff/, ""));
  const refuse = (message: string, offset?: number): never => {
    const origin = locator(name, text)(offset);
    const line = offset === undefined ? "" : lineAt(text, offset);
    const pasted = PASTED.find(([pattern]) => pattern.test(line))?.[1];
    const hint = pasted ? ` (the line has ${pasted}, as pasted text often does)` : "";
    throw configError("malformed-config", `invalid ${format.name}: ${message}${hint}`, origin);
  };
  let root: DocumentValue;
  try {
    root = (await format.parse(text, refuse)) ?? { entries: [] };
  } catch (error) {
    // A format's guard does not know which file it reads.
    const isUnnamed = error instanceof UsageError && error.code === "too-large" && !error.problems[0]?.origin;
    throw isUnnamed ? configError(error.code, error.message, { kind: "config", name }) : error;
  }
  if (isTable(root)) {
    // On the document, it is still there when one of the tables is made the root.
    const detail = root.detail?.bind(root);
    return { name, root, text, variables: format.variables, ...(detail && { detail }) };
  }
  // Lines that are written as in TOML are one long text to YAML.
  const hint = typeof root === "string" && /^[\w.-]+ *=/.test(root) ? '; use ": " after a key, not "="' : "";
  const found = Array.isArray(root) ? "a list" : "a single value";
  return refuse(`expected keys with values at the top, not ${found}${hint}`, text.search(/\S/));
}
