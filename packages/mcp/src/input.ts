// Only keys and JSON types are checked here. Choices, bounds and all else are for the command's own conversion.
import type { Problem } from "@bunting/core";
import { shapeOf } from "./input-schema.js";
import type { Schema } from "./json-schema.js";
import type { CallData } from "./messages.js";
import type { Tool } from "./tools.js";

type Values = Readonly<Record<string, unknown>>;

const MOST_PROBLEMS = 20;

function typeOf(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : Number.isInteger(value) ? "integer" : typeof value;
}

const withArticle = (type: unknown) => (type === "null" ? type : `${/^[aio]/.test(`${type}`) ? "an" : "a"} ${type}`);

const formsOf = (shape: Schema): Schema[] => (shape.anyOf as Schema[] | undefined)?.flatMap(formsOf) ?? [shape];

function hasType(shape: Schema, value: unknown): boolean {
  if ("const" in shape) return value === shape.const;
  return shape.type === "number" ? typeof value === "number" : shape.type === typeOf(value);
}

function* misfits(shape: Schema, value: unknown, place: string): Generator<string> {
  const forms = formsOf(shape);
  const form = forms.find((each) => hasType(each, value));
  if (!form) {
    const expected = forms.map((each) => ("const" in each ? each.const : withArticle(each.type))).join(" or ");
    yield `${place} is ${withArticle(typeOf(value))}; expected ${expected}`;
  } else if (Array.isArray(value)) {
    const { prefixItems, items, minItems = 0 } = form as { prefixItems?: Schema[]; items: Schema; minItems?: number };
    if (prefixItems ? value.length !== minItems : value.length < minItems)
      yield `${place} has a length of ${value.length}; expected ${prefixItems ? "" : "at least "}${minItems}`;
    else for (const [at, item] of value.entries()) yield* misfits(prefixItems?.[at] ?? items, item, `${place}[${at}]`);
  } else if (form.type === "object") {
    for (const [key, item] of Object.entries(value as object)) {
      if (key === "") yield `${place} has an empty key`;
      yield* misfits(form.additionalProperties as Schema, item, `${place}[${JSON.stringify(key)}]`);
    }
  }
}

function* problemsOf({ name, parameters }: Tool, values: Values): Generator<Problem> {
  for (const [key, value] of Object.entries(values)) {
    const place = JSON.stringify(key.slice(0, 100));
    const view = parameters.find((each) => each.view.key === key)?.view;
    if (!view) {
      const known = parameters.map((each) => JSON.stringify(each.view.key)).join(", ") || "none";
      yield { code: "unknown-flag", message: `${name} has no input ${place}; it has ${known}` };
    } else if (value === null) {
      yield { code: "invalid-value", message: `${place} is null; give it a value, or leave it out` };
    } else if (!view.schema) {
      for (const message of misfits(shapeOf(view), value, place)) yield { code: "invalid-value", message };
    }
  }
}

/** What keeps a caller's values from being the input of a tool. */
export function inputProblems(tool: Tool, values: Values): Problem[] {
  const problems: Problem[] = [];
  for (const problem of problemsOf(tool, values)) if (problems.push(problem) === MOST_PROBLEMS) break;
  return problems;
}

/** The call that a tool's input stands for. */
export function callOf({ path, parameters }: Tool, values: Values): CallData {
  const given = parameters.map(({ view }) => view).filter(({ key }) => Object.hasOwn(values, key));
  const valuesOf = (role: string) =>
    Object.fromEntries(given.filter((view) => view.role === role).map(({ key }) => [key, values[key]]));
  return { path, flags: valuesOf("flag"), args: valuesOf("argument") };
}
