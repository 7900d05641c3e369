import type { Parser } from "../definition/options.js";
import type { Converted } from "./converted.js";

export async function parseCustom(text: string, parser: Parser): Promise<Converted> {
  try {
    // An ArkType schema is a function too, so the schema is looked for first.
    if (!("~standard" in parser)) return { value: await parser(text) };
    const result = await parser["~standard"].validate(text);
    return result.issues
      ? { reason: "parser", detail: result.issues.map((issue) => issue.message).join("; ") }
      : { value: result.value };
  } catch (error) {
    return { reason: "parser", detail: error instanceof Error ? error.message : String(error) };
  }
}
