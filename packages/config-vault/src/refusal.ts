import { type RemoteResponse, type RemoteSource, statusFault } from "@bunting/config/remote";
import type { UsageError } from "@bunting/core";

const MEANINGS: Readonly<Record<number, string>> = {
  403: "Vault refused the token; it is unknown, has expired, or its policy does not allow this path",
  412: "this Vault node has not yet caught up with the others; try again shortly",
  429: "Vault is limiting the rate of requests",
  500: "Vault had an internal error; its log has the cause",
  501: "Vault is not initialized",
  503: "Vault is sealed, or down for maintenance",
};

/** Vault answers 404 for several things, and only the body tells them apart. It is searched, and never printed. */
function notFound(source: RemoteSource, response: RemoteResponse, kvVersion: number): UsageError {
  const says = (pattern: RegExp) => pattern.test(new TextDecoder().decode(response.body));
  if (says(/no handler for route/)) return statusFault(source, response, "no secrets engine is mounted at this path");
  if (says(/versioned K\/V/)) return statusFault(source, response, "the mount is KV version 2; set kvVersion to 2");
  if (says(/"destroyed":\s*true/)) {
    return statusFault(source, response, "the latest version of the secret is destroyed", "missing-config");
  }
  const meaning = says(/"deletion_time"/)
    ? "the latest version of the secret is deleted"
    : `no such secret in KV version ${kvVersion}, or the token may not see it`;
  return statusFault(source, response, meaning, "missing-config");
}

/** The error for any answer but a secret. */
export function refusal(
  source: RemoteSource,
  response: RemoteResponse,
  asked: { readonly kvVersion: number; readonly hasToken: boolean },
): UsageError {
  const { status } = response;
  if (status === 404) return notFound(source, response, asked.kvVersion);
  if (status === 403 && !asked.hasToken) return statusFault(source, response, "Vault wants a token; set VAULT_TOKEN");
  return statusFault(source, response, MEANINGS[status]);
}
