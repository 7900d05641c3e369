import { type ConfigFormat, documentResolver } from "@bunting/config";
import type { RemoteOptions } from "@bunting/config/remote";
import type { ConfigResolver } from "@bunting/core";

/** The options of `fromUrl`. One of `format` and `formats` is needed. */
export type UrlOptions = RemoteOptions & {
  /** The document's format, whatever the URL's extension. */
  readonly format?: ConfigFormat | undefined;
  /** The formats to choose from by the URL's extension. The first serves for a URL that has none. */
  readonly formats?: readonly ConfigFormat[] | undefined;
  /** Never printed, and sent to the URL's own origin alone. One that is `undefined` is left out. */
  readonly headers?: Readonly<Record<string, string | undefined>> | undefined;
} & ({ readonly format: ConfigFormat } | { readonly formats: readonly ConfigFormat[] });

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
