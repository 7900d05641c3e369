import type { ConfigKey, ConfigResolver, RunScope } from "@bunting/core";
import { oncePerRun } from "./once.js";

/** A resolver made of others, which are found once a run. Core asks the layers itself; for others the first value wins. */
export function layered(find: (scope: RunScope) => Promise<readonly ConfigResolver[]>): ConfigResolver {
  const layers = (scope: RunScope) => oncePerRun(scope, [find], () => find(scope));
  const keys = async (scope: RunScope) =>
    (await Promise.all((await layers(scope)).map((layer) => layer.keys?.(scope) ?? []))).flat();
  return Object.assign(
    async (key: ConfigKey, scope: RunScope) => {
      for (const layer of await layers(scope)) {
        const answer = await layer(key, scope);
        if (((typeof answer === "object" ? answer?.value : answer) ?? null) !== null) return answer;
      }
      return undefined;
    },
    { keys, layers },
  );
}
