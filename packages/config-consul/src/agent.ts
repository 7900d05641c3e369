import {
  fault,
  fileNamedBy,
  parseAddress,
  pathBelow,
  type RemoteRequest,
  type RemoteSource,
  tlsFiles,
} from "@bunting/config/remote";
import type { ConsulOptions } from "./options.js";

function agentOf(source: RemoteSource, given: ConsulOptions["address"]): { address: URL; socketPath?: string } {
  const { env } = source.scope;
  const text = String(given || env.CONSUL_HTTP_ADDR || "").trim();
  if (!text) throw fault(source, "no-address", "Consul has no address; set CONSUL_HTTP_ADDR");
  if (text.startsWith("unix://")) return { address: new URL("http://localhost"), socketPath: text.slice(7) };
  // As in Consul's own client, CONSUL_HTTP_SSL also overrules a written `http://`.
  const scheme = /^(1|t|true)$/i.test(env.CONSUL_HTTP_SSL ?? "") ? "https://" : "http://";
  const host = text.replace(/^http:\/\//i, "");
  const url = /^\w+:\/\//.test(host) ? host : scheme + host;
  return { address: parseAddress(source, url, given ? "the address" : "CONSUL_HTTP_ADDR") };
}

/** `CONSUL_HTTP_AUTH` is `user` or `user:password`, for a proxy ahead of the agent. */
function basicAuthorization(pair: string | undefined): string | undefined {
  return pair ? `Basic ${Buffer.from(pair.includes(":") ? pair : `${pair}:`).toString("base64")}` : undefined;
}

/** The request for all the keys in a folder. */
export async function folderRequest(
  source: RemoteSource,
  options: ConsulOptions,
  folder: readonly string[],
): Promise<RemoteRequest> {
  const { env } = source.scope;
  const { address, socketPath } = agentOf(source, options.address);
  // Consul matches a prefix letter by letter, so it is the last slash that keeps `apple/x` out of `app`.
  const url = pathBelow(source, address, ["v1", "kv", ...folder, ""]);
  const query = {
    recurse: "true",
    dc: options.datacenter,
    ns: options.namespace ?? env.CONSUL_NAMESPACE,
    partition: options.partition ?? env.CONSUL_PARTITION,
  };
  for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
  const token =
    options.token ?? ((await fileNamedBy(source, "CONSUL_HTTP_TOKEN_FILE"))?.trim() || env.CONSUL_HTTP_TOKEN);
  const headers = {
    "X-Consul-Token": token?.trim() || undefined,
    ...(!url.username && !url.password && { Authorization: basicAuthorization(env.CONSUL_HTTP_AUTH) }),
  };
  return { url, socketPath, headers, tls: await tlsFiles(source, address, "CONSUL") };
}
