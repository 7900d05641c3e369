import type { RunScope, UsageError } from "@bunting/core";
import type { ConfigDocument } from "../document.js";
import { configError } from "../position.js";

/** The options of every remote source. */
export interface RemoteOptions {
  /** The time limit in milliseconds, which covers the body, redirects and retries. It is 10,000 unless set. */
  readonly timeout?: number | undefined;
  /**
   * A source that is down or refuses gives a warning and no values, where it would be an error. One that has no
   * address or no such document is passed over quietly. A malformed document still fails.
   */
  readonly optional?: boolean | undefined;
}

/** A remote source while it is being loaded. */
export interface RemoteSource extends RemoteOptions {
  /** What errors and origins call it. It is printed, so it holds no credentials. */
  readonly name: string;
  readonly scope: RunScope;
}

/** The ways in which a remote source fails. `optional` excuses the `remote-` ones, `missing-config` and `no-address`. */
export type RemoteFaultCode =
  | "remote-unreachable"
  | "remote-timeout"
  | "remote-refused"
  | "remote-failed"
  | "missing-config"
  | "no-address"
  | "bad-request"
  | "unknown-config-format"
  | "malformed-config"
  | "conflicting-keys"
  | "bad-encoding"
  | "too-large";

/** The error for a source. The message must quote nothing that a server sent, since a server may echo a token. */
export function fault({ name }: Pick<RemoteSource, "name">, code: RemoteFaultCode, message: string): UsageError {
  return configError(code, message, { kind: "config", name });
}

/** Goes by shape, because each installed copy of core has a class of its own. */
export function isFault(error: unknown): error is UsageError {
  return error instanceof Error && error.name === "UsageError";
}

/**
 * Loads a source's document, applies `optional` to what goes wrong, and records the outcome for `config explain`.
 * `load` gives `undefined` for a folder with no keys. A store cannot tell that from a misspelled one, so it is a warning.
 */
export async function loadRemote(
  source: RemoteSource,
  load: () => Promise<ConfigDocument | undefined>,
): Promise<ConfigDocument | undefined> {
  const { name, scope, optional } = source;
  try {
    const document = await load();
    scope.record?.({ name, status: document ? "found" : "missing" });
    if (!document && !optional) scope.warn(`${name}: there are no keys here, or none that may be read`);
    return document && { ...document, trusted: true };
  } catch (error) {
    const { code, message } = isFault(error) ? error : {};
    const status = code === "missing-config" ? "missing" : code === "no-address" && optional ? "skipped" : "failed";
    scope.record?.({ name, status });
    if (optional && code?.startsWith("remote-")) scope.warn(`${message}; going on without it`);
    else if (!optional || status === "failed") throw error;
    return undefined;
  }
}
