import type { HelpResult } from "@bunting/help";
import type { StandardSchema } from "../definition/options.js";
import type { Level } from "../tree/model.js";
import { plain } from "./parameter-data.js";

/** The part of Standard JSON Schema that is used here. */
interface Convertible {
  readonly jsonSchema: { output(options: { target: string; libraryOptions: object }): unknown };
}

function schemaOf(schema: StandardSchema<unknown> | undefined): HelpResult["schema"] {
  try {
    // Zod would refuse the whole schema for one member that JSON has no form for.
    const options = { target: "draft-2020-12", libraryOptions: { unrepresentable: "any" } };
    const standard = schema?.["~standard"] as unknown as Convertible;
    return JSON.parse(JSON.stringify(standard.jsonSchema.output(options)));
  } catch {
    // There is no schema, or it has no JSON Schema to offer.
    return undefined;
  }
}

/** What is known of the result of a command that has `output`. */
export function resultData(level: Level): HelpResult {
  const { run, parsing, outputSchema } = level.definition;
  return plain<HelpResult>({
    json: !!level.jsonFlag && !parsing?.raw,
    stream: /Generator/.test(Object(run)[Symbol.toStringTag]) || undefined,
    schema: schemaOf(outputSchema),
  });
}
