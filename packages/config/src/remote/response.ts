import type { UsageError } from "@bunting/core";
import { decode } from "../decode.js";
import type { RemoteResponse } from "./request.js";
import { fault, type RemoteFaultCode, type RemoteSource } from "./source.js";

/** Goes by the body first, since many servers label all that they send as HTML. */
function isWebPage({ body, headers }: RemoteResponse): boolean {
  const read = (from: number, to?: number) => new TextDecoder().decode(body.subarray(from, to));
  const start = read(0, 1024);
  if (/^\s*<(!doctype|!--|\?xml[^>]*>\s*<(!doctype )?html|html|head|body|meta|script|title)/i.test(start)) return true;
  const isMarkup = /^\s*<[a-z]/i.test(start) || /<\/\w+>\s*$/.test(read(-256));
  return isMarkup && /html/i.test(String(headers["content-type"]));
}

/** The error for a status that a source cannot use. `meaning` says what the service means by it. */
export function statusFault(
  source: RemoteSource,
  { status, redirectedTo }: RemoteResponse,
  meaning?: string,
  code?: RemoteFaultCode,
): UsageError {
  const answer = `${status} ${process.getBuiltinModule("node:http").STATUS_CODES[status] ?? ""}`.trim();
  const refused = [401, 403, 407].includes(status);
  const message =
    redirectedTo && refused
      ? `the server redirects to ${redirectedTo}, which answered ${answer}; credentials do not follow a redirect to another origin, so use that address`
      : meaning
        ? `${meaning} (${answer})`
        : `the server answered ${answer}`;
  return fault(source, code ?? (refused ? "remote-refused" : "remote-failed"), message);
}

/** A response's body as text. A web page in its place is an error that says so. */
export function textOf(source: RemoteSource, response: RemoteResponse): string {
  if (!isWebPage(response)) return decode(response.body, source.name);
  const from = response.redirectedTo ? ` from ${response.redirectedTo}` : "";
  const message = `the answer${from} is an HTML page, not config; it may be a login page, so check the address and credentials`;
  throw fault(source, "remote-refused", message);
}
