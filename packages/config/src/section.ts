import type { ConfigResolver } from "@bunting/core";
import { layered } from "./layered.js";
import { documentResolver } from "./resolver.js";

/**
 * Reads one table of a source as a whole config, with its own lines and command sections. The key is dotted, or a
 * list of names that may hold dots themselves. Its letter case counts. A source without the table gives no values.
 *
 * @example
 * config: () => section("tool.app", tomlFile("pyproject.toml", { optional: true }))
 */
export function section(key: string | readonly string[], resolver: ConfigResolver): ConfigResolver {
  if (key.length === 0) throw new TypeError("section needs a key");
  return layered(async (scope) => {
    if (resolver.layers) return (await resolver.layers(scope)).map((layer) => section(key, layer));
    return (await import("./section-layers.js")).sectionLayers(key, resolver, scope, documentResolver);
  });
}
