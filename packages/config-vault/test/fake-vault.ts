import { answer, type Handler } from "../../config/test/remote-support.js";

/**
 * The read side of Vault, with KV version 2 at `secret` and version 1 at `old`. It takes the token `t0ken`.
 * A secret that is `null` has been deleted.
 */
export function fakeVault(secrets: Record<string, object | null>): Handler {
  function reply(path: string) {
    const [mount, ...names] = path.split("/");
    if (mount === "old") return secrets[path] ? answer(200, { data: secrets[path] }) : answer(404, { errors: [] });
    if (mount !== "secret") return answer(404, { errors: [`no handler for route "${path}".`] });
    if (names.shift() !== "data")
      return answer(404, { warnings: ["Invalid path for a versioned K/V secrets engine."] });
    const data = secrets[[mount, ...names].join("/")];
    if (data === undefined) return answer(404, { errors: [] });
    const metadata = { deletion_time: data ? "" : "2024-01-01T00:00:00Z", destroyed: false, version: 1 };
    return answer(data ? 200 : 404, { data: { data, metadata } });
  }
  return (response, { url, headers }) =>
    headers["x-vault-token"] === "t0ken"
      ? reply(decodeURIComponent(url.slice("/v1/".length)))(response)
      : answer(403, { errors: ["permission denied"] })(response);
}
