import type { ParameterView } from "@bunting/core/addon";

export type Schema = Readonly<Record<string, unknown>>;

/** The part of Standard JSON Schema that is used here. */
interface Convertible {
  readonly jsonSchema?: { input(options: { target: string; libraryOptions: object }): Schema };
}

function offeredBy(schema: NonNullable<ParameterView["schema"]>): Schema {
  try {
    // Zod would refuse the whole schema for one member that JSON has no form for.
    const options = { target: "draft-07", libraryOptions: { unrepresentable: "any" } };
    return (schema["~standard"] as Convertible).jsonSchema?.input(options) ?? {};
  } catch {
    // A schema that cannot be converted leaves the value to `config check`.
    return {};
  }
}

/** Takes in the JSON Schemas of data flags. One that refers to its own parts is put among the `definitions`. */
export function dataSchemas(): { of(flag: ParameterView): Schema; definitions: Record<string, Schema> } {
  const definitions: Record<string, Schema> = {};
  const names = new Map<string, string>();
  return {
    definitions,
    of({ schema }) {
      const { $schema: _dialect, $id: _id, ...own } = schema ? offeredBy(schema) : {};
      const text = JSON.stringify(own);
      if (!text.includes('"$ref":"#')) return own;
      const name = names.get(text) ?? `data${names.size + 1}`;
      names.set(text, name);
      definitions[name] = JSON.parse(text.replaceAll('"$ref":"#', `"$ref":"#/definitions/${name}`));
      return { allOf: [{ $ref: `#/definitions/${name}` }] };
    },
  };
}
