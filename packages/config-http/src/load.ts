import { type ConfigDocument, type ConfigFormat, formatFor, parseDocument } from "@bunting/config";
import {
  fault,
  loadRemote,
  parseAddress,
  type RemoteSource,
  request,
  safeName,
  statusFault,
  textOf,
} from "@bunting/config/remote";
import type { RunScope } from "@bunting/core";
import type { UrlOptions } from "./options.js";

function formatByExtension(source: RemoteSource, url: URL, formats: readonly ConfigFormat[]): ConfigFormat {
  const format = formatFor(url.pathname, formats);
  if (format) return format;
  const known = formats.flatMap(({ extensions }) => extensions).join(", .");
  throw fault(source, "unknown-config-format", `the URL's extension names no known format; expected one of .${known}`);
}

export function loadUrl(
  address: string | URL,
  options: UrlOptions,
  scope: RunScope,
): Promise<ConfigDocument | undefined> {
  const url = parseAddress({ name: "config URL" }, address, "it");
  const source = { ...options, name: safeName(url), scope };
  return loadRemote(source, async () => {
    const format = options.format ?? formatByExtension(source, url, options.formats ?? []);
    const response = await request(source, { url, headers: options.headers });
    if ([404, 410].includes(response.status)) throw statusFault(source, response, "no such document", "missing-config");
    if (![200, 203, 204].includes(response.status)) throw statusFault(source, response);
    return parseDocument(format, textOf(source, response), source.name);
  });
}
