import { extname } from "node:path";
import { type ConfigFormat, formatFor } from "@bunting/config";

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === "object";
  } catch {
    return false;
  }
}

/** The format that a run reads a file in. JSON in a file such as `.apprc` is read as YAML, but must stay JSON. */
export function formatToWrite(path: string, formats: readonly ConfigFormat[]): ConfigFormat | undefined {
  const format = formatFor(path, formats);
  const json = formats.find(({ name }) => name === "JSON");
  if (format?.name !== "YAML" || !format.edit || !json?.edit || extname(path)) return format;
  return { ...format, edit: (text, ...rest) => (isJson(text) ? json : format).edit?.(text, ...rest) ?? [] };
}
