import { extname } from "node:path";
import { type ConfigFormat, formatFor, parseDocument } from "@bunting/config";

/** By the format's own reader, which takes comments and trailing commas. */
async function isWrittenIn(format: ConfigFormat, text: string): Promise<boolean> {
  return text.trim() !== "" && !!(await parseDocument(format, text, "").catch(() => undefined));
}

/** The format that a run reads a file in. JSON in a file such as `.apprc` is read as YAML, but must stay JSON. */
export function formatToWrite(path: string, formats: readonly ConfigFormat[]): ConfigFormat | undefined {
  const format = formatFor(path, formats);
  const json = formats.find(({ name }) => name === "JSON");
  if (format?.name !== "YAML" || !format.edit || !json?.edit || extname(path)) return format;
  return {
    ...format,
    edit: async (text, ...rest) => ((await isWrittenIn(json, text)) ? json : format).edit?.(text, ...rest) ?? [],
  };
}
