import type { ConfigData, ConfigResolver } from "@bunting/core";
import { oncePerRun } from "./once.js";
import { documentResolver } from "./resolver.js";
import type { TextOptions } from "./sources.js";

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
/** A resolver for an object that holds more than data, such as plugins. Only the values of declared keys are read. */
export function fromMap<T extends object>(
  data: T &
    (T extends readonly unknown[] | Date | PromiseLike<unknown> | ((...args: never) => unknown) ? never : unknown),
  options?: TextOptions,
): ConfigResolver;
export function fromMap(data: object, options?: TextOptions): ConfigResolver {
  const name = options?.name ?? "map";
  const load = async () => ({ name, root: (await import("./object-table.js")).objectTable(data, name) });
  return documentResolver((scope) => oncePerRun(scope, [data, name], load), options);
}
