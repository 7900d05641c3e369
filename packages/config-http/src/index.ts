import { documentResolver } from "@bunting/config";
import type { ConfigResolver } from "@bunting/core";
import type { UrlOptions } from "./options.js";

export type { UrlOptions } from "./options.js";

/**
 * A resolver for a config document at an HTTP or HTTPS URL. It is fetched at most once a run, and an `undefined` URL
 * gives no values. Errors and origins show the URL without its user, password and query.
 *
 * @example
 * config: ({ flags }) => fromUrl(flags.configUrl, { formats: [yamlFormat, jsonFormat] })
 */
export function fromUrl(url: string | URL | undefined, options: UrlOptions): ConfigResolver {
  if (!options.format && !options.formats?.length) throw new TypeError("fromUrl needs a format, or a list of formats");
  return documentResolver(async (scope) =>
    url === undefined ? undefined : (await import("./load.js")).loadUrl(url, options, scope),
  );
}
