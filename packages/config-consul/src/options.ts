import type { RemoteOptions } from "@bunting/config/remote";

/** The options of `fromConsul`. */
export interface ConsulOptions extends RemoteOptions {
  /** The folder that holds the program's keys: with `"app"`, the key `app/db/host` sets `--db-host`. */
  readonly prefix: string;
  /** A URL, `host:port` or `unix:///path`. It is `CONSUL_HTTP_ADDR` unless set, and there is no default. */
  readonly address?: string | URL | undefined;
  /** Unless set, it is read from `CONSUL_HTTP_TOKEN_FILE`, or with no token there is `CONSUL_HTTP_TOKEN`. */
  readonly token?: string | undefined;
  /** It is the agent's own unless set. */
  readonly datacenter?: string | undefined;
  /** For Consul Enterprise. It is `CONSUL_NAMESPACE` unless set. */
  readonly namespace?: string | undefined;
  /** The admin partition, for Consul Enterprise. It is `CONSUL_PARTITION` unless set. */
  readonly partition?: string | undefined;
}
