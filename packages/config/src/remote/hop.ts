import { httpUrl } from "./address.js";
import { fault, type RemoteSource } from "./source.js";
import type { TlsFiles } from "./tls.js";

/** A GET request. */
export interface RemoteRequest {
  /** Its user and password are sent as Basic authorization. */
  readonly url: URL;
  /** Sent to the URL's own origin alone. One that is `undefined` is left out. */
  readonly headers?: Readonly<Record<string, string | undefined>> | undefined;
  readonly tls?: TlsFiles | undefined;
  /** A Unix socket to connect to, in place of the URL's host. */
  readonly socketPath?: string | undefined;
  /** The statuses that are worth another try. They are 408, 429, 502, 503 and 504 unless set. */
  readonly retryOn?: readonly number[] | undefined;
}

/** One step of a request, which redirects may make several. Its URL holds no user or password. */
export interface Hop extends RemoteRequest {
  readonly headers: Readonly<Record<string, string>>;
  /** A redirect has led away from the first origin. */
  readonly foreign?: true;
}

const PLAIN_HEADERS = { "user-agent": "bunting", "accept-encoding": "gzip" };

const anonymous = (url: URL) => Object.assign(new URL(url), { username: "", password: "", hash: "" });

function basicAuthorization({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  // Each escape is one byte, and a `%` that starts none stands for itself.
  const bytes = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return `Basic ${btoa(bytes)}`;
}

export function firstHop(source: RemoteSource, request: RemoteRequest): Hop {
  // Node would take that for no socket, and send the credentials to the URL's host.
  if (request.socketPath === "") throw fault(source, "bad-request", "the address of the Unix socket has no path");
  const headers: Record<string, string> = { ...PLAIN_HEADERS };
  const given = [["authorization", basicAuthorization(request.url)] as const, ...Object.entries(request.headers ?? {})];
  for (const [name, written] of given) {
    if (written === undefined) continue;
    // A token that was read from a file often ends in a line break.
    const value = written.trim();
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw fault(source, "bad-request", "the name of a header is not valid");
    if (/[^\t -~]/.test(value)) {
      throw fault(source, "bad-request", `the value for ${name} holds a line break or is not printable ASCII`);
    }
    headers[name.toLowerCase()] = value;
  }
  return { ...request, url: anonymous(request.url), headers };
}

/** Servers often copy the query into a redirect. The pairs that the server added stay as written: they may be signed. */
function withoutQueryOf(first: URL, url: URL): URL {
  const isCopied = (pair: string) =>
    [...new URLSearchParams(pair)].some(([name, value]) => first.searchParams.getAll(name).includes(value));
  const pairs = url.search.slice(1).split("&");
  return Object.assign(url, { search: pairs.filter((pair) => !isCopied(pair)).join("&") });
}

/** Where a redirect leads. Once the first origin is left, nothing that could be a credential is sent again. */
export function nextHop(source: RemoteSource, first: Hop, last: Hop, location: string): Hop {
  const target = httpUrl(location, last.url);
  if (!target) throw fault(source, "remote-failed", "the server redirects to something that is not an HTTP URL");
  if (last.url.protocol === "https:" && target.protocol === "http:") {
    throw fault(source, "remote-failed", "the server redirects from HTTPS to plain HTTP, which is not followed");
  }
  const url = anonymous(target);
  if (!last.foreign && url.origin === first.url.origin) return { ...first, url };
  return { url: withoutQueryOf(first.url, url), headers: PLAIN_HEADERS, tls: { ca: first.tls?.ca }, foreign: true };
}
