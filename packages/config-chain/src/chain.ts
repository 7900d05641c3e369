import type { ConfigKey, ConfigResolver, MaybePromise, RunScope } from "@bunting/core";

/** A resolver made of others. In a `config` hook core asks the layers itself; anywhere else the first value wins. */
export function layered(layers: (scope: RunScope) => MaybePromise<readonly ConfigResolver[]>): ConfigResolver {
  const resolve = async (key: ConfigKey, scope: RunScope) => {
    for (const layer of await layers(scope)) {
      const answer = await layer(key, scope);
      const value = typeof answer === "object" ? answer?.value : answer;
      if (value !== undefined && value !== null) return answer;
    }
    return undefined;
  };
  const keys = async (scope: RunScope) => {
    const lists = [];
    for (const layer of await layers(scope)) lists.push((await layer.keys?.(scope)) ?? []);
    return lists.flat();
  };
  // A resolver's name is the origin of the bare strings that it returns, and "resolve" would tell a user nothing.
  return Object.assign(Object.defineProperty(resolve, "name", { value: "" }), { keys, layers });
}

/**
 * Layers sources, highest first: for each flag, the first that has a value wins. An `undefined` member is left out.
 *
 * @example
 * config: ({ flags }) => chain(dotenvFile(".env", { optional: true }), yamlFile(flags.config))
 */
export function chain(...resolvers: readonly (ConfigResolver | undefined)[]): ConfigResolver {
  const members = resolvers.filter((resolver) => resolver !== undefined);
  return layered(() => members);
}
