import type { ParameterView } from "@bunting/core/addon";

export type Schema = Readonly<Record<string, unknown>>;

type Converter = (options: { target: string; libraryOptions: object }) => Schema;

/** The keywords that hold schemas, by how they hold them. All others hold data. */
const SINGLE = /^(items|additionalProperties|unevaluated(Items|Properties)|propertyNames|contains|not|if|then|else)$/;
const LISTED = /^(prefixItems|allOf|anyOf|oneOf)$/;
const NAMED = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

/** The JSON Schema that a Standard Schema offers for one of its sides, if it offers one. */
export function offeredBy(
  schema: ParameterView["schema"],
  side: "input" | "output",
  libraryOptions: object,
): Schema | undefined {
  try {
    const { jsonSchema } = Object(schema?.["~standard"]) as { jsonSchema?: Record<typeof side, Converter> };
    const offered = jsonSchema?.[side]({ target: "draft-2020-12", libraryOptions });
    if (!offered) return undefined;
    const { $schema: _dialect, $id: _id, ...own } = offered;
    return JSON.parse(JSON.stringify(own));
  } catch {
    // It has a part that JSON Schema has no form for.
    return undefined;
  }
}

/** A copy in which `change` has been applied to the schema and to each one inside it. */
export function rewritten(schema: Schema, change: (each: Schema) => Schema): Schema {
  const inner = (each: unknown) => (typeof each === "object" && each ? rewritten(each as Schema, change) : each);
  const member = (keyword: string, value: unknown) => {
    if (Array.isArray(value)) return LISTED.test(keyword) ? value.map(inner) : value;
    if (NAMED.test(keyword))
      return Object.fromEntries(Object.entries(Object(value)).map(([name, each]) => [name, inner(each)]));
    return SINGLE.test(keyword) ? inner(value) : value;
  };
  return change(
    Object.fromEntries(Object.entries(schema).map(([keyword, value]) => [keyword, member(keyword, value)])),
  );
}

/** A schema as it must be written at this place in another, since it may refer to its own parts. */
export function movedTo(place: readonly string[], schema: Schema): Schema {
  const pointer = place.map((key) => encodeURIComponent(key.replaceAll("~", "~0").replaceAll("/", "~1"))).join("/");
  return rewritten(schema, (each) =>
    typeof each.$ref === "string" ? { ...each, $ref: each.$ref.replace(/^#(?=\/|$)/, () => `#/${pointer}`) } : each,
  );
}
