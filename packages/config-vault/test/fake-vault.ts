import { answer, type Handler } from "../../config/test/remote-support.js";

const failure = (status: number, ...errors: string[]) => answer(status, { errors });

const reply = (status: number, data: unknown, warnings: string[] | null = null) =>
  answer(status, {
    request_id: "1",
    lease_id: "",
    renewable: false,
    lease_duration: 0,
    data,
    wrap_info: null,
    warnings,
    auth: null,
  });

/**
 * The read side of Vault, with KV version 2 at `secret` and version 1 at `old`. The token `t0ken` may read all, and
 * `narrow` nothing. A secret that is `null` has been deleted. It follows the server's sdk/logical/response_util.go and
 * vault/router.go, and the KV engine's path_data.go.
 */
export function fakeVault(secrets: Record<string, object | null | "destroyed">): Handler {
  function read(path: string) {
    const [mount, ...names] = path.split("/");
    if (mount === "old") return secrets[path] ? reply(200, secrets[path]) : failure(404);
    if (mount !== "secret") return failure(404, `no handler for route "${path}". route entry not found.`);
    if (names.shift() !== "data") return reply(404, null, ["Invalid path for a versioned K/V secrets engine."]);
    const stored = secrets[[mount, ...names].join("/")];
    if (stored === undefined) return failure(404);
    const destroyed = stored === "destroyed";
    const data = destroyed ? null : stored;
    const metadata = {
      custom_metadata: null,
      deletion_time: stored ? "" : "2024-01-01T00:00:00Z",
      destroyed,
      version: 1,
    };
    return reply(data ? 200 : 404, { data, metadata });
  }
  return (response, { url, headers }) => {
    const token = headers["x-vault-token"];
    // The policy is checked ahead of the route, so a refusal does not tell whether the secret exists.
    if (token === "narrow") return failure(403, "1 error occurred:\n\t* permission denied\n\n")(response);
    if (token !== "t0ken") return failure(403, "permission denied")(response);
    return read(decodeURIComponent(url.slice("/v1/".length)))(response);
  };
}
