import type { RemoteOptions } from "@bunting/config/remote";

/** The options of `fromVault`. */
export interface VaultOptions extends RemoteOptions {
  /** The secret's path below its mount, with no `data/`: `"app/production"`. */
  readonly path: string;
  /** Where the key-value engine is mounted. It is `"secret"` unless set. */
  readonly mount?: string | undefined;
  /** The version of the key-value engine. It is 2 unless set. */
  readonly kvVersion?: 1 | 2 | undefined;
  /** A URL or `unix:///path`. Unless set, it is `VAULT_AGENT_ADDR`, `VAULT_ADDR` or a `BAO_` twin. There is no default. */
  readonly address?: string | URL | undefined;
  /** It is `VAULT_TOKEN` or `BAO_TOKEN` unless set. A Vault Proxy that adds its own token needs none. */
  readonly token?: string | undefined;
  /** It is `VAULT_NAMESPACE` or `BAO_NAMESPACE` unless set. */
  readonly namespace?: string | undefined;
}
