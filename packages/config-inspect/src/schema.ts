import { type HelpData, type HelpParameter, helpData, type RootCommand } from "@bunting/core";
import { listCommands, type ParameterView } from "@bunting/core/addon";
import { dataSchemas, type Schema } from "./data-schema.js";
import { type Layering, withLayering } from "./layering-schema.js";
import { type Input, printJson } from "./output.js";
import { valueSchema } from "./value-schema.js";

/** A key of the file. It may be a flag of several commands and a table at once. */
interface KeyNode {
  description?: string | undefined;
  /** The distinct schemas of its value, by their JSON. */
  readonly values: Map<string, Schema>;
  readonly children: Map<string, KeyNode>;
  /** The other spellings of the keys below it, by a pattern for them. */
  readonly spellings: Map<string, KeyNode>;
}

const emptyNode = (): KeyNode => ({ values: new Map(), children: new Map(), spellings: new Map() });

function nodeAt(start: KeyNode, names: readonly string[]): KeyNode {
  return names.reduce((node, name) => {
    const child = node.children.get(name) ?? emptyNode();
    node.children.set(name, child);
    return child;
  }, start);
}

/** A pattern for the usual ways to write a key in one piece, less the one that is listed by name. */
function otherSpellings(parts: readonly string[]): string | undefined {
  const words = parts
    .join("-")
    .replace(/(?<=[a-z\d])[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)
    .split("-");
  const camel = words.map((word, at) => (at > 0 ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join("");
  const forms = new Set([words.join("-"), words.join("_"), camel, parts.join(".")]);
  if (parts.length === 1) forms.delete(parts[0] as string);
  const escaped = [...forms].map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return escaped.length > 0 ? `^(${escaped.join("|")})$` : undefined;
}

function addFlag(section: KeyNode, parts: readonly string[], schema: Schema): void {
  for (let depth = 0; depth < parts.length; depth++) {
    const pattern = otherSpellings(parts.slice(depth));
    if (pattern) nodeAt(section, parts.slice(0, depth)).spellings.set(pattern, nodeAt(section, parts));
  }
  nodeAt(section, parts).values.set(JSON.stringify(schema), schema);
}

function toSchema({ description, values, children, spellings }: KeyNode): Schema {
  const schemas = (nodes: Map<string, KeyNode>) =>
    nodes.size > 0 ? Object.fromEntries([...nodes].map(([name, node]) => [name, toSchema(node)])) : undefined;
  // A heading with nothing below it is null in YAML.
  const table = {
    description,
    type: ["object", "null"],
    properties: schemas(children),
    patternProperties: schemas(spellings),
  };
  const all: Schema[] = [...values.values(), ...(children.size > 0 || values.size === 0 ? [table] : [])];
  return all.length > 1 ? { description: all[0]?.description, anyOf: all } : (all[0] as Schema);
}

function* pages(data: HelpData): Generator<[path: string, data: HelpData]> {
  yield [JSON.stringify(data.path), data];
  for (const { help } of data.commands) if (help) yield* pages(help);
}

async function schemaOf(root: RootCommand, dataSchemaOf: (flag: ParameterView) => Schema): Promise<Schema> {
  // Help has the descriptions and defaults as users should see them, and nothing that is hidden or secret.
  const data = await helpData(root, [], { deep: true });
  const helpByPath = new Map(pages(data));
  const top = emptyNode();
  for (const { path, flags, args, standalone } of await listCommands(root)) {
    const page = helpByPath.get(JSON.stringify(path));
    if (!page || (standalone && path.length > 0)) continue;
    nodeAt(top, path).description = page.description;
    const helps = new Map<string | undefined, HelpParameter>([
      ...page.arguments.map((help) => [help.fallback?.configKey, help] as const),
      ...[...page.flags, ...page.globalFlags, ...page.settings].map((help) => [help.configKey, help] as const),
    ]);
    for (const flag of [...flags, ...args]) {
      const isSettable = flag.options.config ?? flag.role === "flag";
      const help = isSettable && helps.get(flag.parts.join("."));
      if (!help) continue;
      const schema = valueSchema(flag, help, dataSchemaOf(flag));
      // Any section above a command may set its flags. An inherited flag is already in those.
      for (let depth = flag.owner.length === path.length ? 0 : path.length; depth <= path.length; depth++) {
        const section = nodeAt(top, path.slice(0, depth));
        for (const key of [flag.parts, ...(flag.olderKeys ?? [])]) addFlag(section, key, schema);
      }
    }
  }
  nodeAt(top, ["$schema"]).values.set("", { description: "The address of this schema", type: "string" });
  return { $schema: "http://json-schema.org/draft-07/schema#", title: `${data.name} configuration`, ...toSchema(top) };
}

export async function printSchema(input: Input, layering: Layering): Promise<void> {
  const { of, definitions } = dataSchemas();
  const schema = withLayering(await schemaOf(input.command.root, of), layering);
  const hasOwn = Object.keys(definitions).length > 0;
  printJson(input, hasOwn ? { ...schema, definitions: { ...(schema.definitions as Schema), ...definitions } } : schema);
}
