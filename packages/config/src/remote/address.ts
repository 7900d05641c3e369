import { fault, type RemoteSource } from "./source.js";

/** A URL as it may be printed: with no user, password, query or fragment. */
export function safeName(url: URL): string {
  return url.origin + url.pathname;
}

export function httpUrl(text: string | URL, base?: URL): URL | undefined {
  const url = URL.canParse(`${text}`, base?.href) ? new URL(text, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** Reads an HTTP or HTTPS address. The error calls it `what`, since a malformed one cannot be cleaned for print. */
export function parseAddress(source: Pick<RemoteSource, "name">, address: string | URL, what: string): URL {
  const url = httpUrl(address);
  if (!url) throw fault(source, "bad-request", `${what} is not a valid URL that starts with http:// or https://`);
  return url;
}

/** The names in a path. Slashes at either end, and doubled ones, mean nothing. */
export function segmentsOf(path: string): string[] {
  return path.split("/").filter(Boolean);
}

/** The URL of a path below an address, with each name escaped. An empty last name gives a trailing slash. */
export function pathBelow(source: RemoteSource, address: URL, names: readonly string[]): URL {
  // No escaping protects these: a URL reads `%2e%2e` as `..` too.
  if (names.some((name) => name === "." || name === "..")) {
    throw fault(source, "bad-request", 'a path cannot have "." or ".." as one of its names');
  }
  const url = new URL(address);
  url.pathname = [address.pathname.replace(/\/+$/, ""), ...names.map(encodeURIComponent)].join("/");
  return url;
}
