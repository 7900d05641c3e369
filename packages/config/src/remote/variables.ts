import { readOnce } from "../read.js";
import { fault, type RemoteSource } from "./source.js";

/** Certificates and a key, as PEM text. */
export interface TlsFiles {
  /** Trusted in place of the system's authorities. */
  readonly ca?: string | undefined;
  readonly cert?: string | undefined;
  readonly key?: string | undefined;
}

/** The text of the file that an environment variable names, or nothing if the variable is not set. */
export async function fileNamedBy(source: RemoteSource, variable: string): Promise<string | undefined> {
  const path = source.scope.env[variable];
  if (!path) return undefined;
  // The path is not printed: a token or a key is easily put there in place of its file's name.
  const file = await readOnce(path, source.scope).catch(() => undefined);
  if (!file) throw fault(source, "bad-request", `${variable} does not name a text file that can be read`);
  return file.text;
}

/** For an HTTPS address, the files named by `PREFIX_CACERT`, `PREFIX_CLIENT_CERT` and `PREFIX_CLIENT_KEY`. */
export async function tlsFiles(source: RemoteSource, address: URL, prefix: string): Promise<TlsFiles | undefined> {
  if (address.protocol !== "https:") return undefined;
  return {
    ca: await fileNamedBy(source, `${prefix}_CACERT`),
    cert: await fileNamedBy(source, `${prefix}_CLIENT_CERT`),
    key: await fileNamedBy(source, `${prefix}_CLIENT_KEY`),
  };
}
