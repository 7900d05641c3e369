import type { RemoteOptions } from "@bunting/config/remote";
import type { MaybePromise } from "@bunting/core";

/** An `SSMClient` of `@aws-sdk/client-ssm`, by its shape, so that these types do not need the SDK's. */
export interface SsmClient {
  send(command: never, ...rest: never[]): unknown;
  readonly config?: object | undefined;
}

/** The options of `fromSsm`. */
export interface SsmOptions extends RemoteOptions {
  /** Your own client, with its region, credentials and retries. A function puts off loading the SDK until it is needed. */
  readonly client: SsmClient | (() => MaybePromise<SsmClient>);
  /** The hierarchy that holds the program's parameters: with `"/app"`, `/app/db/host` sets `--db-host`. */
  readonly path: string;
  /** The time limit for each page in milliseconds, which covers the SDK's retries. It is 10,000 unless set. */
  readonly timeout?: number | undefined;
}
