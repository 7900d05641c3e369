import type { CallableParameter, ParameterView } from "@bunting/core/addon";
import { movedTo, offeredBy, type Schema } from "./json-schema.js";

function bounds({ type, options: { min = type === "count" ? 0 : undefined, max } }: ParameterView): Schema {
  const exact = (bound: unknown) => (Math.abs(Number(bound)) <= Number.MAX_SAFE_INTEGER ? Number(bound) : undefined);
  return { minimum: exact(min), maximum: exact(max) };
}

const either = (...types: string[]): Schema => ({ anyOf: types.map((type) => ({ type })) });

/** Bounds that no keyword can state, since the value may be text. */
function range({ options: { min, max } }: ParameterView, unit: string): string {
  return `${min === undefined ? "" : `, at least ${min}${unit}`}${max === undefined ? "" : `, at most ${max}${unit}`}`;
}

/** How to write a value, where its JSON type does not say. */
function hint(view: ParameterView): string | undefined {
  const { unit, format, exists } = view.options;
  switch (view.type) {
    case "bigint":
      return `An integer${range(view, "")}. Write a large one as a string.`;
    case "duration":
      return `A duration such as "30s" or "1h30m"${unit ? `, or a number of ${unit}` : ""}${range(view, "ms")}.`;
    case "date":
      return format ? `A date in the form ${format}.` : "An ISO 8601 date, such as 2030-01-31 or 2030-01-31T09:30:00Z.";
    case "path":
      return exists ? `The path of an existing ${exists === true ? "file or directory" : exists}.` : "A path.";
    default:
      return undefined;
  }
}

function sentences(...parts: (string | false | undefined)[]): string | undefined {
  const said = parts.filter((part) => !!part) as string[];
  return (
    said.map((part, at) => (at < said.length - 1 && !/[.!?]$/.test(part) ? `${part}.` : part)).join(" ") || undefined
  );
}

function itemShape(view: ParameterView): Schema {
  const { places } = view;
  if (places) {
    const prefixItems = places.map((place) => ({
      ...itemShape(place),
      description: sentences(place.options.description, hint(place)),
    }));
    // `items` adds nothing, but some clients refuse a list without it.
    return { type: "array", prefixItems, items: {}, minItems: places.length, maxItems: places.length };
  }
  switch (view.type) {
    case "int":
    case "count":
      return { type: "integer", ...bounds(view) };
    case "bigint":
      return {
        anyOf: [
          { type: "integer", ...bounds(view) },
          { type: "string", pattern: "^[+-]?\\d+$" },
        ],
      };
    case "number":
      return { type: "number", ...bounds(view) };
    case "boolean":
      return { type: "boolean" };
    case "choice":
      return { type: "string", enum: view.choices };
    case "duration":
      return view.options.unit ? either("string", "number") : { type: "string" };
    case "url":
      return { type: "string", format: "uri" };
    case "map":
      return { type: "object", propertyNames: { minLength: 1 }, additionalProperties: { type: "string" } };
    default:
      return { type: "string" };
  }
}

/** The JSON that a flag or an argument takes. A data flag's own schema is the judge of its value. */
export function shapeOf(view: ParameterView): Schema {
  const { negatable, multiple } = view.options;
  if (view.schema) return {};
  const item = itemShape(view);
  if (multiple && view.type !== "map") return { type: "array", items: item, minItems: view.required ? 1 : undefined };
  return negatable && view.type !== "boolean" ? { anyOf: [item, { type: "boolean", const: false }] } : item;
}

/** A declared default, unless a caller would have to write it in another way. */
function defaultOf({ view, help }: CallableParameter): unknown {
  const isMasked = JSON.stringify(help.default ?? "").includes(":***@");
  const isEndless = view.type === "number" && [help.default].flat().some((each) => typeof each === "string");
  return view.type === "custom" || view.options.format !== undefined || isMasked || isEndless
    ? undefined
    : help.default;
}

function propertyOf(parameter: CallableParameter): Schema {
  const { view, help } = parameter;
  const { deprecated, negatable } = view.options;
  // Zod would refuse the whole schema for one member that JSON has no form for.
  const own = movedTo(["properties", view.key], offeredBy(view.schema, "input", { unrepresentable: "any" }) ?? {});
  const fallback = defaultOf(parameter);
  return {
    ...own,
    ...shapeOf(view),
    description: sentences(
      help.description ?? (own.description as string | undefined),
      hint(view),
      negatable && view.type !== "boolean" && "false turns it off.",
      fallback === undefined && help.defaultText && `Default: ${help.defaultText}.`,
      typeof deprecated === "string" && `Deprecated: ${deprecated}`,
    ),
    default: fallback,
    deprecated: deprecated ? true : undefined,
  };
}

/** The schema of a tool's input. What the server was given itself is not asked of the caller. */
export function inputSchema(
  parameters: readonly CallableParameter[],
  isGiven: (view: ParameterView) => boolean,
): Schema {
  const required = parameters.filter(({ view }) => view.required && !isGiven(view)).map(({ view }) => view.key);
  const schema = {
    type: "object",
    properties: Object.fromEntries(parameters.map((each) => [each.view.key, propertyOf(each)])),
    required: required.length > 0 ? required : undefined,
    additionalProperties: false,
  };
  return JSON.parse(JSON.stringify(schema));
}
