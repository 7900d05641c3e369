import type { ConfigResolver, Origin } from "@bunting/core";
import { layered } from "./chain.js";

/** The options of `withProfile`. */
export interface ProfileOptions {
  /**
   * Where the name came from, as `origins.profile` says. `config explain` shows it. A flag's default then gives way
   * to a `profile` key, and a name that was read from a file cannot unlock a `trustedOnly` flag.
   */
  readonly origin?: Origin | undefined;
}

/**
 * In each file of a source, lays `profiles.NAME` over the rest of that file. With no name, the highest top-level
 * `profile` key picks one. A profile that no file has is an error.
 *
 * @example
 * config: ({ flags, origins }) => withProfile(flags.profile, discover({ name: "app", formats }), { origin: origins.profile })
 */
export function withProfile(
  name: string | undefined,
  resolver: ConfigResolver,
  options?: ProfileOptions,
): ConfigResolver {
  return layered(async (scope) => {
    // A search that found nothing is the usual case, and needs no more code.
    const isEmpty = async (each: ConfigResolver): Promise<boolean> => {
      for (const layer of (await each.layers?.(scope)) ?? []) if (!(await isEmpty(layer))) return false;
      return !!each.layers;
    };
    if (name === undefined && (await isEmpty(resolver).catch(() => false))) return [];
    return (await import("./profile-layers.js")).profileLayers(name, options?.origin, resolver, scope);
  });
}
