import { documentResolver } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";
import type { ConsulOptions } from "./options.js";

export type { ConsulOptions } from "./options.js";

/**
 * A resolver for the keys below a prefix in Consul's key-value store. They are fetched at most once a run.
 *
 * @example
 * config: () => fromConsul({ prefix: "app" })
 */
export function fromConsul(options: ConsulOptions): ConfigResolver {
  return documentResolver(async (scope) => (await import("./load.js")).loadConsul(options, scope));
}
