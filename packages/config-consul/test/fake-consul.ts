import { answer, type Handler } from "../../config/test/remote-support.js";

interface Agent {
  /** Turns ACLs on, with the default policy `deny`. Each token may read the keys that start with its text. */
  readonly tokens?: Record<string, string>;
  /** What the anonymous token may read. It is nothing unless set. */
  readonly anonymous?: string;
  /** `acl.enable_key_list_policy`, under which a folder that may not be listed is refused outright. */
  readonly listPolicy?: boolean;
}

const ENTERPRISE = { ns: "Namespaces", partition: "Partitions" };

/**
 * The read side of `/v1/kv` in Consul's community edition, in the datacenter `dc1`. It follows the server's
 * agent/http.go, agent/kvs_endpoint.go and agent/consul/kvs_endpoint.go.
 */
export function fakeConsul(store: Record<string, string | Buffer>, agent: Agent = {}): Handler {
  const { tokens, anonymous, listPolicy } = agent;
  return (response, request) => {
    const { pathname, searchParams } = new URL(request.url, "http://consul");
    if (!pathname.startsWith("/v1/kv/")) return answer(404, "Invalid URL path")(response);
    response.setHeader("X-Consul-Default-ACL-Policy", tokens ? "deny" : "allow");
    for (const [name, feature] of Object.entries(ENTERPRISE)) {
      const reason = `Invalid query parameter: "${name}" - ${feature} are a Consul Enterprise feature`;
      if (searchParams.get(name)) return answer(400, reason)(response);
    }
    if ((searchParams.get("dc") || "dc1") !== "dc1") return answer(500, "No path to datacenter")(response);

    const token = String(request.headers["x-consul-token"] ?? "");
    if (tokens && token && !(token in tokens)) return answer(403, "ACL not found")(response);
    const readable = !tokens ? "" : token ? tokens[token] : anonymous;
    const mayRead = (key: string) => readable !== undefined && key.startsWith(readable);
    const wanted = decodeURIComponent(pathname.slice("/v1/kv/".length));
    const isList = searchParams.has("recurse");
    if ((listPolicy || !isList) && !mayRead(wanted)) return answer(403, "Permission denied")(response);

    const all = Object.keys(store).filter((key) => (isList ? key.startsWith(wanted) : key === wanted));
    const pairs = all
      .filter(mayRead)
      .sort()
      .map((Key) => ({
        LockIndex: 0,
        Key,
        Flags: 0,
        Value: Buffer.from(store[Key] ?? "").toString("base64") || null,
        CreateIndex: 7,
        ModifyIndex: 7,
      }));
    // Only a caller with a token learns that there are keys which it may not read.
    if (token && pairs.length < all.length) response.setHeader("X-Consul-Results-Filtered-By-ACLs", "true");
    return (pairs.length > 0 ? answer(200, pairs) : answer(404))(response);
  };
}
