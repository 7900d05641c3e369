import type { UsageError } from "@bunting/core";
import { fault, type RemoteSource } from "./source.js";

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^ECONNREFUSED$/, "the connection was refused"],
  [/^(ECONNRESET|EPIPE)$/, "the connection closed before the whole answer came"],
  [/^(ENOTFOUND|EAI_AGAIN)$/, "the host name could not be looked up"],
  [/^E(HOST|NET)UNREACH$/, "there is no route to the host"],
  [/^ETIMEDOUT$/, "the connection timed out"],
  [/^ENOENT$/, "there is no such socket"],
  [/^EACCES$/, "permission denied"],
  [/^HPE_/, "the answer is not HTTP"],
  [/^(EPROTO|ERR_SSL_WRONG_VERSION_NUMBER)$/, "the TLS handshake failed; the server may speak plain HTTP"],
  [/^ERR_SSL_.*CERTIFICATE/, "the server wants a client certificate that it trusts"],
  [/^ERR_OSSL_/, "the client certificate or its key is not valid"],
  [/^ERR_TLS_CERT_ALTNAME_INVALID$/, "the server's certificate is for a different name"],
  [/^CERT_HAS_EXPIRED$/, "the server's certificate has expired"],
  [/^CERT_NOT_YET_VALID$/, "the server's certificate is not valid yet; check the clock"],
  [/CERT|^UNABLE_TO_VERIFY/, "the server's certificate is not trusted"],
];

const codeOf = (error: unknown) => String((error as { code?: unknown } | undefined)?.code ?? "");

/** Whether another try may help. A refused connection or a bad certificate will be the same a moment later. */
export function isPassing(error: unknown): boolean {
  return ["ECONNRESET", "EPIPE", "ETIMEDOUT", "EAI_AGAIN"].includes(codeOf(error));
}

/** Words a failed connection by its code alone, since a library's own message may quote the request. */
export function networkFault(source: RemoteSource, where: string, error: unknown): UsageError {
  const code = codeOf(error);
  const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1] ?? "the connection failed";
  return fault(
    source,
    "remote-unreachable",
    `cannot read from ${where}: ${cause}${/^\w+$/.test(code) ? ` (${code})` : ""}`,
  );
}
