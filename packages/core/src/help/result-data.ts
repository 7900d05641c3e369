import type { HelpResult } from "@bunting/help";
import type { StandardSchema } from "../definition/options.js";
import type { Level } from "../tree/model.js";
import { plain } from "./parameter-data.js";

/** The part of Standard JSON Schema that is used here. */
interface Convertible {
  readonly jsonSchema: { output(options: { target: string; libraryOptions: object }): unknown };
}

type Part = { jsonSchema: object; zodSchema: { _zod: { def: { type: string } } } };

/** What `--json` makes of a type that JSON does not have. */
const asPrinted = (type: string) => (/bigint|date/.test(type) ? { type: "string" } : {});

/** Without these, one such member would cost the whole schema. Each library ignores the options of the other. */
const libraryOptions = {
  unrepresentable: "any",
  override: ({ jsonSchema, zodSchema }: Part) => Object.assign(jsonSchema, asPrinted(zodSchema._zod.def.type)),
  // ArkType's.
  fallback: ({ code, domain, base }: { code: string; domain?: string; base: object }) => ({
    ...base,
    ...asPrinted(domain ?? code),
  }),
};

function schemaOf(schema: StandardSchema<unknown> | undefined): HelpResult["schema"] {
  try {
    const options = { target: "draft-2020-12", libraryOptions };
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
