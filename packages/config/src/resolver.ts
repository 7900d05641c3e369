import type { ConfigKey, ConfigResolver, MaybePromise, RunScope } from "@bunting/core";
import type { ConfigDocument } from "./document.js";
import { buildKeyTree, type KeyTree } from "./key-tree.js";
import { lookUp } from "./lookup.js";

/** Makes a resolver of a function that loads a document. It is called at most once a run, and may find nothing. */
export function documentResolver(load: (scope: RunScope) => MaybePromise<ConfigDocument | undefined>): ConfigResolver {
  const byRun = new WeakMap<RunScope, Promise<(KeyTree & { base: string | undefined }) | undefined>>();
  const index = async (scope: RunScope) => {
    const document = await load(scope);
    return document && { ...buildKeyTree(document), base: document.base };
  };
  const open = (scope: RunScope) => {
    const tree = byRun.get(scope) ?? index(scope);
    byRun.set(scope, tree);
    return tree;
  };
  const resolve = async (key: ConfigKey, scope: RunScope) => {
    const tree = await open(scope);
    return tree && lookUp(tree.top, key, tree.base);
  };
  return Object.assign(resolve, { keys: async (scope: RunScope) => (await open(scope))?.leaves ?? [] });
}
