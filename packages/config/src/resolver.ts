import type { ConfigKey, ConfigResolver, Found, MaybePromise, RunScope, SourceKey } from "@bunting/core";
import type { ConfigDocument } from "./document.js";
import { buildKeyTree } from "./key-tree.js";
import { lookUp } from "./lookup.js";
import { oncePerRun } from "./once.js";
import { variableLookup } from "./variables.js";

interface Index {
  find(key: ConfigKey): Found | undefined;
  readonly keys: readonly SourceKey[];
}

async function indexOf(document: ConfigDocument, scope: RunScope): Promise<Index> {
  // Variables often serve other programs too, so none of them is an unknown key.
  if (document.variables) return { find: variableLookup(document, scope.env), keys: [] };
  const { top, leaves } = buildKeyTree(document);
  return { find: (key) => lookUp(top, key, document.base), keys: leaves };
}

/** Makes a resolver of a function that loads a document. It is called at most once a run, and may find nothing. */
export function documentResolver(load: (scope: RunScope) => MaybePromise<ConfigDocument | undefined>): ConfigResolver {
  const open = (scope: RunScope) =>
    oncePerRun(scope, [load], async () => {
      const document = await load(scope);
      return document && oncePerRun(scope, [document], () => indexOf(document, scope));
    });
  return Object.assign(async (key: ConfigKey, scope: RunScope) => (await open(scope))?.find(key), {
    keys: async (scope: RunScope) => (await open(scope))?.keys ?? [],
  });
}
