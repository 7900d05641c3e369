import { printableLine } from "./printable.js";

type Schema = Readonly<Record<string, unknown>>;

/** A type on one line or several. A compound one needs brackets ahead of `[]` and beside `&`. */
interface Written {
  readonly text: string;
  readonly isCompound?: boolean;
}

/** An object that is wider has a line for each member. */
const WIDEST_OBJECT = 64;
/** References can make a small schema stand for a huge type, so only so many are followed. */
const MOST_REFERENCES = 100;

const asSchema = (value: unknown): Schema => (typeof value === "object" && value ? (value as Schema) : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const literal = (value: unknown) => printableLine(JSON.stringify(value));
const bracketed = ({ text, isCompound }: Written) => (isCompound ? `(${text})` : text);

function note({ description }: Schema): string {
  return typeof description === "string" && description.trim() ? `// ${printableLine(description).trim()}` : "";
}

function union(parts: readonly Written[]): Written {
  const texts = [...new Set(parts.map(({ text }) => text))];
  return texts.length > 1 ? { text: texts.join(" | "), isCompound: true } : (parts[0] ?? { text: "never" });
}

function objectText(schema: Schema, write: (part: unknown) => Written): string {
  const required = listOf(schema.required);
  const members = Object.entries(asSchema(schema.properties)).map(([key, value]) => {
    const name = /^[A-Za-z_$][\w$]*$/.test(key) ? key : literal(key);
    return { text: `${name}${required.includes(key) ? "" : "?"}: ${write(value).text}`, note: note(asSchema(value)) };
  });
  const rest = asSchema(schema.additionalProperties);
  if (Object.keys(rest).length > 0) members.push({ text: `[key: string]: ${write(rest).text}`, note: note(rest) });
  if (members.length === 0) return "object";
  const line = `{ ${members.map(({ text }) => text).join("; ")} }`;
  if (line.length <= WIDEST_OBJECT && !line.includes("\n") && members.every(({ note }) => !note)) return line;
  const lines = members.flatMap(({ text, note }) => [...(note ? [note] : []), ...`${text};`.split("\n")]);
  return ["{", ...lines.map((each) => `  ${each}`), "}"].join("\n");
}

function arrayText({ prefixItems, items }: Schema, write: (part: unknown) => Written): string {
  const list = `${bracketed(write(items))}[]`;
  if (!Array.isArray(prefixItems)) return list;
  return `[${[...prefixItems.map((place) => write(place).text), ...(items ? [`...${list}`] : [])].join(", ")}]`;
}

/** A JSON Schema in the manner of a TypeScript type, with descriptions as comments. A part that holds itself is `...`. */
export function schemaText(root: Readonly<Record<string, unknown>>): string {
  let followed = 0;

  function target(reference: string): unknown {
    const [base, ...steps] = reference.split("/");
    const keys = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
    return base === "#" ? keys.reduce<unknown>((part, key) => asSchema(part)[key], root) : undefined;
  }

  function written(part: unknown, above: readonly unknown[]): Written {
    if (part === false) return { text: "never" };
    if (above.includes(part)) return { text: "..." };
    const schema = asSchema(part);
    const write = (inner: unknown) => written(inner, [...above, schema]);
    if (typeof schema.$ref === "string")
      return ++followed > MOST_REFERENCES ? { text: "..." } : write(target(schema.$ref));
    if ("const" in schema) return { text: literal(schema.const) };
    if (schema.enum) return union(listOf(schema.enum).map((value) => ({ text: literal(value) })));
    if (schema.anyOf || schema.oneOf) return union(listOf(schema.anyOf ?? schema.oneOf).map(write));
    if (schema.allOf) return { text: listOf(schema.allOf).map(write).map(bracketed).join(" & "), isCompound: true };
    const ofType = (type: unknown) => {
      if (type === "object") return objectText(schema, write);
      return type === "array" ? arrayText(schema, write) : printableLine(`${type}`);
    };
    return union([schema.type ?? "unknown"].flat().map((type) => ({ text: ofType(type) })));
  }

  return [note(root), written(root, []).text].filter(Boolean).join("\n");
}
