import type { ConfigData, ConfigResolver } from "@bunting/core";
import type { DocumentTable, DocumentValue } from "./document.js";
import { MAX_DEPTH } from "./limits.js";
import { oncePerRun } from "./once.js";
import { documentResolver } from "./resolver.js";
import type { TextOptions } from "./sources.js";

function toDocument(data: unknown, depth: number): DocumentValue {
  if (typeof data !== "object" || data === null || data instanceof Date) return (data ?? null) as DocumentValue;
  // Data that holds itself ends here, and is refused as too deep.
  if (depth > MAX_DEPTH) return [];
  if (Array.isArray(data)) return data.map((item) => toDocument(item, depth + 1));
  const pairs = data instanceof Map ? [...data] : Object.entries(data);
  return { entries: pairs.map(([key, value]) => ({ key, value: toDocument(value, depth + 1) })) };
}

/** A type's own shape, if that is all data. An interface has no index signature, so it is no `ConfigData`. */
type Plain<T> = T extends ConfigData | undefined
  ? T
  : T extends symbol | ((...args: never) => unknown)
    ? never
    : T extends ReadonlyMap<string, infer Value>
      ? ReadonlyMap<string, Plain<Value>>
      : { readonly [Key in keyof T]: Plain<T[Key]> };

/** A resolver for plain data whose type is an interface, or holds one. */
export function fromMap<T extends object>(
  data: T & (T extends readonly unknown[] | Date ? never : Plain<T>),
  options?: TextOptions,
): ConfigResolver;
/**
 * A resolver for plain data, looked up as a config file is: any spelling of a key, and sections for commands.
 *
 * @example
 * fromMap({ db: { host: "db.internal" }, serve: { port: 3000 } })
 */
export function fromMap(
  data: Readonly<Record<string, ConfigData | undefined>> | ReadonlyMap<string, ConfigData | undefined>,
  options?: TextOptions,
): ConfigResolver;
export function fromMap(data: object, options?: TextOptions): ConfigResolver {
  const name = options?.name ?? "map";
  return documentResolver((scope) =>
    oncePerRun(scope, [data, name], async () => ({ name, root: toDocument(data, 1) as DocumentTable })),
  );
}
