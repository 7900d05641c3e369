import { documentResolver } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";
import type { VaultOptions } from "./options.js";

export type { VaultOptions } from "./options.js";

/**
 * A resolver for the fields of one secret in Vault's key-value engine. It is fetched at most once a run, and every
 * value counts as `secret`, whatever its flag says.
 *
 * @example
 * config: () => fromVault({ path: "app/production" })
 */
export function fromVault(options: VaultOptions): ConfigResolver {
  return documentResolver(async (scope) => (await import("./load.js")).loadVault(options, scope));
}
