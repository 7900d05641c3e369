import { documentResolver } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";
import type { SsmOptions } from "./options.js";

export type { SsmClient, SsmOptions } from "./options.js";

/**
 * A resolver for the parameters below a path in AWS Systems Manager Parameter Store. They are fetched at most once a
 * run. A `StringList` is a list, and a `SecureString` is decrypted and counts as `secret`.
 *
 * @example
 * config: () => fromSsm({ path: "/app", client: async () => new (await import("@aws-sdk/client-ssm")).SSMClient() })
 */
export function fromSsm(options: SsmOptions): ConfigResolver {
  return documentResolver(async (scope) => (await import("./load.js")).loadSsm(options, scope));
}
