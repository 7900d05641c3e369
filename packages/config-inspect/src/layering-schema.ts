import type { Schema } from "./data-schema.js";

/** What a program's files may hold besides settings. `config schema` calls no `config` hook, so it must be told. */
export interface Layering {
  /** The files may have the key `extends`. */
  readonly extends?: boolean | undefined;
  /** The files may have the keys `profile` and `profiles`. */
  readonly profiles?: boolean | undefined;
  /** The settings stand in the table with this dotted key. */
  readonly section?: string | undefined;
}

const PATH: Schema = { type: "string", minLength: 1, not: { pattern: "^([A-Za-z][A-Za-z\\d+.-]+://|file:)" } };

const EXTENDS: Schema = {
  description: "Files to build on, by their paths from this file's folder. Later ones win.",
  anyOf: [PATH, { type: "array", items: PATH }],
};

const PROFILE: Schema = { description: "The profile to use unless another is asked for", type: "string" };

const withProperties = (table: Schema, more: Schema): Schema => ({
  ...table,
  properties: { ...(table.properties as Schema | undefined), ...more },
});

/** The schema of a file, from that of its settings. */
export function withLayering(whole: Schema, { extends: hasBases, profiles, section }: Layering): Schema {
  if (!hasBases && !profiles && !section) return whole;
  const { $schema, title, ...settings } = whole;
  const additionalProperties = { $ref: "#/definitions/profile" };
  const table = withProperties(settings, {
    ...(hasBases && { extends: EXTENDS }),
    ...(profiles && {
      profile: PROFILE,
      profiles: { description: "Sets of settings, by name", type: ["object", "null"], additionalProperties },
    }),
  });
  const names = section?.split(".") ?? [];
  const file = names.reduceRight(
    (inner, name) => withProperties({ type: ["object", "null"] }, { [name]: inner }),
    table,
  );
  const profile = withProperties(settings, { profile: false, ...(hasBases && { extends: false }) });
  return { $schema, title, ...file, ...(profiles && { definitions: { profile } }) };
}
