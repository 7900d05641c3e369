import type { ConfigFormat } from "@bunting/config";
import type { RemoteOptions } from "@bunting/config/remote";

/** The options of `fromUrl`. One of `format` and `formats` is needed. */
export type UrlOptions = RemoteOptions & {
  /** The document's format, whatever the URL's extension. */
  readonly format?: ConfigFormat | undefined;
  /** The formats to choose from by the URL's extension. The first serves for a URL that has none. */
  readonly formats?: readonly ConfigFormat[] | undefined;
  /** Never printed, and sent to the URL's own origin alone. One that is `undefined` is left out. */
  readonly headers?: Readonly<Record<string, string | undefined>> | undefined;
} & ({ readonly format: ConfigFormat } | { readonly formats: readonly ConfigFormat[] });
