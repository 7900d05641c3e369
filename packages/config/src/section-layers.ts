import type { ConfigKey, ConfigResolver, RunScope, SourceKey } from "@bunting/core";
import { sourceOf } from "./document-source.js";
import { oncePerRun } from "./once.js";
import type { documentResolver } from "./resolver.js";
import { subDocument } from "./sub-document.js";

/** For a resolver that has no document: asks it for longer keys, in the running command's section first. */
function prefixed(names: readonly string[], resolver: ConfigResolver): ConfigResolver {
  const resolve = async (key: ConfigKey, scope: RunScope) => {
    for (let depth = key.command.length; depth >= 0; depth--) {
      const prefix = [...names, ...key.command.slice(0, depth)];
      const [name, parts] = [[...prefix, key.name].join("-"), [...prefix, ...key.parts]];
      const answer = await resolver({ name, parts, command: [], env: [] }, scope);
      if (((typeof answer === "object" ? answer?.value : answer) ?? null) !== null) return answer;
    }
    return undefined;
  };
  const inside = (key: string | SourceKey): (string | SourceKey)[] => {
    const path = typeof key === "string" ? key.split(".") : key.path;
    if (path.length <= names.length || names.some((name, at) => path[at] !== name)) return [];
    const rest = path.slice(names.length);
    return [typeof key === "string" ? rest.join(".") : { ...key, path: rest }];
  };
  const keys = async (scope: RunScope) => ((await resolver.keys?.(scope)) ?? []).flatMap(inside);
  // A resolver's name is the origin of the bare strings that it returns.
  return Object.assign(Object.defineProperty(resolve, "name", { value: resolver.name }), { keys });
}

/**
 * The resolver for one table of a source, or none if its document has no such table.
 * `toResolver` is handed in, since importing it would repeat most of the package in this file.
 */
export async function sectionLayers(
  key: string | readonly string[],
  resolver: ConfigResolver,
  scope: RunScope,
  toResolver: typeof documentResolver,
): Promise<ConfigResolver[]> {
  const source = sourceOf(resolver);
  if (!source) return [prefixed(typeof key === "string" ? key.split(".") : key, resolver)];
  const whole = await source.load(scope);
  const part = whole && (await oncePerRun(scope, [whole, JSON.stringify(key)], async () => subDocument(whole, key)));
  return part ? [toResolver(() => part, source)] : [];
}
