import type { ConfigKey, ConfigResolver, RunScope } from "@bunting/core";

/**
 * For a flag's `sources`: reads another key than the flag's own, counted from the top of the document.
 *
 * @example
 * flag.string({ sources: [atKey("database.url", yamlFile("service.yaml"))] })
 */
export function atKey(path: string, resolver: ConfigResolver): ConfigResolver {
  const parts = path.split(".");
  const resolve = ({ allowEmpty }: ConfigKey, scope: RunScope) =>
    resolver({ name: parts.join("-"), parts, command: [], env: [], ...(allowEmpty && { allowEmpty }) }, scope);
  // A resolver's name is the origin of the bare strings that it returns.
  return Object.assign(Object.defineProperty(resolve, "name", { value: resolver.name }), { reads: parts });
}
