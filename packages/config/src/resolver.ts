import type { ConfigKey, ConfigResolver, Found, MaybePromise, RunScope, SourceKey } from "@bunting/core";
import type { ConfigDocument } from "./document.js";
import { type TrustOptions, withSource } from "./document-source.js";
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

/** The mark is not enumerable, as programs compare a `Found` whole. */
function mark(found: Found, trusted: boolean): void {
  for (const each of [found, ...(found.overrides ?? [])]) Object.defineProperty(each, "trusted", { value: trusted });
}

/** Makes a resolver of a function that loads a document. It is called at most once a run, and may find nothing. */
export function documentResolver(
  load: (scope: RunScope) => MaybePromise<ConfigDocument | undefined>,
  options?: TrustOptions,
): ConfigResolver {
  const loadOnce = (scope: RunScope) => oncePerRun(scope, [load], async () => load(scope));
  const open = (scope: RunScope) =>
    oncePerRun(scope, [loadOnce], async () => {
      const document = await loadOnce(scope);
      return document && { document, ...(await oncePerRun(scope, [document], () => indexOf(document, scope))) };
    });
  const resolve = async (key: ConfigKey, scope: RunScope) => {
    const opened = await open(scope);
    const found = opened?.find(key);
    const trusted = options?.trusted ?? opened?.document.trusted;
    if (found && trusted !== undefined) mark(found, trusted);
    return found;
  };
  const keys = async (scope: RunScope) => (await open(scope))?.keys ?? [];
  return withSource(Object.assign(resolve, { keys }), { load: loadOnce, trusted: options?.trusted });
}
