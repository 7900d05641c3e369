import type { CommandDefinition } from "@bunting/core";
import { movedTo, offeredBy, rewritten, type Schema } from "./json-schema.js";

/** What JSON makes of the types that it does not have. */
const AS_SENT: Readonly<Record<string, Schema>> = {
  bigint: { type: "string", description: "An integer, in digits" },
  date: { type: "string", description: "An ISO 8601 date and time" },
};

interface ZodPart {
  readonly _zod: { readonly def: { readonly type: string; readonly shape?: Record<string, ZodPart> } };
  readonly "~standard": { validate(value: unknown): object };
}

function reviseForZod({ zodSchema, jsonSchema }: { zodSchema: ZodPart; jsonSchema: Record<string, unknown> }): void {
  const { type, shape } = zodSchema._zod.def;
  if (Object.hasOwn(AS_SENT, type)) Object.assign(jsonSchema, { ...AS_SENT[type], ...jsonSchema });
  if (!shape || !Array.isArray(jsonSchema.required)) return;
  // JSON leaves out a member that is `undefined`.
  jsonSchema.required = jsonSchema.required.filter(
    (key) => "issues" in (shape[key]?.["~standard"].validate(undefined) ?? {}),
  );
}

/** Each library ignores the options of the other. */
const LIBRARY_OPTIONS = {
  unrepresentable: "any",
  override: reviseForZod,
  // ArkType's.
  fallback: {
    date: () => AS_SENT.date,
    domain: ({ domain }: { domain: string }) => AS_SENT[domain] ?? {},
    default: ({ base }: { base: Schema }) => base,
  },
};

/** The schema is never run, so a result may have further members. And any string may be masked. */
function loosened(schema: Schema): Schema {
  const {
    pattern: _pattern,
    format: _format,
    minLength: _min,
    maxLength: _max,
    oneOf,
    additionalProperties,
    ...rest
  } = schema;
  return {
    ...rest,
    ...(additionalProperties ? { additionalProperties } : {}),
    // Forms that have been loosened may overlap.
    ...(oneOf ? { anyOf: oneOf } : {}),
  };
}

/** Whether a command is sure to give a stream. */
export function yields({ run }: CommandDefinition): boolean {
  return /GeneratorFunction$/.test(Object(run)[Symbol.toStringTag] ?? "");
}

/** The schema of a command's result as it is sent, ahead of any wrapping by the SDK. */
export function outputSchema(definition: CommandDefinition): Schema | undefined {
  const offered = definition.output && offeredBy(definition.outputSchema, "output", LIBRARY_OPTIONS);
  if (!offered) return undefined;
  const item = rewritten(offered, loosened);
  return yields(definition) ? { type: "array", items: movedTo(["items"], item) } : item;
}
