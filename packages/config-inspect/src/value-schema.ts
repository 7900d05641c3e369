import type { HelpParameter, HelpValue } from "@bunting/core";
import type { ParameterView } from "@bunting/core/addon";
import type { Schema } from "./data-schema.js";

const SCALAR: Schema = { type: ["string", "number", "boolean"] };

function bounds({ type, options: { min = type === "count" ? 0 : undefined, max } }: ParameterView): Schema {
  const finite = (bound: unknown) => (Number.isFinite(Number(bound)) ? Number(bound) : undefined);
  return { minimum: finite(min), maximum: finite(max) };
}

/** A choice as an editor's parser reads it when it has no quotes. */
function unquoted(choice: string): unknown[] {
  if (choice === "true" || choice === "false") return [choice === "true"];
  return /^-?\d+(\.\d+)?$/.test(choice) ? [Number(choice)] : [];
}

function durationPattern({ options: { min = 0, unit } }: ParameterView): string {
  return `^${min < 0 ? "[+-]?" : "\\+?"}(${unit ? "[\\d._]+" : "0"}|((\\d+(\\.\\d+)?|\\.\\d+)([mun\u00b5\u03bc]s|[wdhms]))+)$`;
}

function tupleSchema(places: readonly ParameterView[]): Schema {
  return { type: "array", items: places.map(itemSchema), minItems: places.length, maxItems: places.length };
}

function itemSchema(flag: ParameterView): Schema {
  if (flag.places) return tupleSchema(flag.places);
  switch (flag.type) {
    case "int":
    case "count":
      return { type: "integer", ...bounds(flag) };
    case "bigint":
      return { type: ["integer", "string"], pattern: "^[+-]?\\d[\\da-fA-Fxo_]*$", ...bounds(flag) };
    case "number":
      return { type: "number", ...bounds(flag) };
    case "boolean":
      return { type: "boolean" };
    case "choice":
      return { enum: [...new Set(flag.choices?.flatMap((choice) => [choice, ...unquoted(choice)]))] };
    case "duration":
      return {
        anyOf: [
          { type: "string", pattern: durationPattern(flag) },
          flag.options.unit ? { type: "number" } : { const: 0 },
        ],
      };
    case "url":
      return { type: "string", pattern: "^[A-Za-z][A-Za-z\\d+.-]*:" };
    case "custom":
      return SCALAR;
    case "map":
      return { type: "string", pattern: "^[^=]+=" };
    default:
      return { type: "string" };
  }
}

function shapeOf(flag: ParameterView): Schema {
  const item = itemSchema(flag);
  const { negatable, implicit, separator } = flag.options;
  if (negatable && flag.type !== "boolean")
    return { anyOf: [item, implicit === undefined ? { const: false } : { type: "boolean" }] };
  if (flag.places && separator)
    return { anyOf: [item, { type: "string" }, ...(flag.collects ? [{ type: "array", items: item }] : [])] };
  if (!flag.collects) return item;
  const table = flag.type === "map" ? [{ type: "object", additionalProperties: SCALAR }] : [];
  return { anyOf: [...table, { type: "array", items: item }, separator ? { type: "string" } : item] };
}

/** A declared default, unless a file would have to write it in another way. */
function defaultOf({ type, options }: ParameterView, help: HelpParameter): HelpValue | undefined {
  const isMasked = JSON.stringify(help.default ?? "").includes(":***@");
  return type === "custom" || options.format !== undefined || isMasked ? undefined : help.default;
}

/** The schema of one flag's value. A data flag brings its `own`. */
export function valueSchema(flag: ParameterView, help: HelpParameter, own: Schema): Schema {
  const { deprecated } = flag.options;
  return {
    ...own,
    description: help.description ?? own.description,
    ...(!flag.schema && shapeOf(flag)),
    default: defaultOf(flag, help),
    ...(deprecated && { deprecated: true }),
  };
}
