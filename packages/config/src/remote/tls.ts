import { MAX_BYTES } from "../limits.js";
import { fault, type RemoteSource } from "./source.js";
import { fileNamedBy } from "./variables.js";

/** Certificates and a key, as PEM text. */
export interface TlsFiles {
  /** Trusted in place of the system's authorities. */
  readonly ca?: string | undefined;
  readonly cert?: string | undefined;
  readonly key?: string | undefined;
  /** The name that the server's certificate must be for, in place of the URL's host. */
  readonly serverName?: string | undefined;
}

const CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

/** A link to a folder is not followed, since it may lead in a circle. */
function certificatesBelow(path: string): string[] {
  const fs = process.getBuiltinModule("node:fs");
  const { join } = process.getBuiltinModule("node:path");
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    return fs.readdirSync(path, { withFileTypes: true }).flatMap((entry) => {
      const inner = join(path, entry.name);
      const isLinkedFolder = entry.isSymbolicLink() && fs.statSync(inner, { throwIfNoEntry: false })?.isDirectory();
      return isLinkedFolder ? [] : certificatesBelow(inner);
    });
  }
  return (stats?.isFile() && stats.size <= MAX_BYTES && fs.readFileSync(path, "latin1").match(CERTIFICATE)) || [];
}

function folderNamedBy(source: RemoteSource, variable: string): string | undefined {
  const { env, cwd } = source.scope;
  const path = env[variable];
  if (!path) return undefined;
  let certificates: string[];
  try {
    certificates = certificatesBelow(process.getBuiltinModule("node:path").resolve(cwd, path));
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException;
    throw fault(source, "bad-request", `the folder that ${variable} names cannot be read in full (${code ?? name})`);
  }
  if (certificates.length > 0) return certificates.join("\n");
  throw fault(source, "bad-request", `${variable} does not name a folder that holds PEM certificates`);
}

/** Consul's client takes a whole address here. */
const withoutPort = (name: string) => name.replace(/^(?:\[(.+)\]|([^:]+))(?::\d+)?$/, "$1$2");

/**
 * For an HTTPS address, what the variables that start with `prefix` and `_` say: the authorities from the first of
 * `CACERT`, `CACERT_BYTES` and `CAPATH`, then `CLIENT_CERT`, `CLIENT_KEY` and `TLS_SERVER_NAME`. In place of a prefix,
 * a function may give the variable for each of those names.
 */
export async function tlsFiles(
  source: RemoteSource,
  address: URL,
  prefix: string | ((name: string) => string),
): Promise<TlsFiles | undefined> {
  if (address.protocol !== "https:") return undefined;
  const { env } = source.scope;
  const variable = typeof prefix === "string" ? (name: string) => `${prefix}_${name}` : prefix;
  return {
    ca:
      (await fileNamedBy(source, variable("CACERT"))) ??
      (env[variable("CACERT_BYTES")] || folderNamedBy(source, variable("CAPATH"))),
    cert: await fileNamedBy(source, variable("CLIENT_CERT")),
    key: await fileNamedBy(source, variable("CLIENT_KEY")),
    serverName: withoutPort(env[variable("TLS_SERVER_NAME")]?.trim() ?? "") || undefined,
  };
}
