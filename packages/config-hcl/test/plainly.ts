import { type DocumentValue, parseDocument } from "@bunting/config";
import { hclFormat } from "@bunting/config-hcl";

function plain(value: DocumentValue): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || !value || !("entries" in value)) return value;
  return Object.fromEntries(value.entries.map(({ key, value }) => [key, plain(value)]));
}

/** An HCL text as plain lists and objects. */
export const plainly = async (text: string) => plain((await parseDocument(hclFormat, text, "f")).root);
