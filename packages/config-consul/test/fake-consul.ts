import { answer, type Handler } from "../../config/test/remote-support.js";

/** The read side of Consul's `/v1/kv`. With `tokens`, each token may read the keys that start with its text. */
export function fakeConsul(store: Record<string, string | Buffer>, tokens?: Record<string, string>): Handler {
  return (response, request) => {
    const { pathname, searchParams } = new URL(request.url, "http://consul");
    if (!pathname.startsWith("/v1/kv/")) return answer(404, "Invalid URL path")(response);
    const readable = tokens ? tokens[String(request.headers["x-consul-token"])] : "";
    if (readable === undefined) return answer(403, "ACL not found")(response);
    const wanted = decodeURIComponent(pathname.slice("/v1/kv/".length));
    const all = Object.keys(store).filter((key) =>
      searchParams.has("recurse") ? key.startsWith(wanted) : key === wanted,
    );
    const pairs = all
      .filter((key) => key.startsWith(readable))
      .sort()
      .map((Key) => ({
        Key,
        Flags: 0,
        ModifyIndex: 7,
        Value: Buffer.from(store[Key] ?? "").toString("base64") || null,
      }));
    const headers = pairs.length < all.length ? { "X-Consul-Results-Filtered-By-ACLs": "true" } : undefined;
    return (pairs.length > 0 ? answer(200, pairs, headers) : answer(404, "", headers))(response);
  };
}
