import { fault, type RemoteResponse, type RemoteSource, statusFault } from "@bunting/config/remote";
import type { UsageError } from "@bunting/core";

const WANTS_TOKEN = "Consul wants a token; set CONSUL_HTTP_TOKEN";
const BAD_TOKEN = "Consul refused the token; it is unknown, has expired, or may not read these keys";

/** What only the body of a 400 or a 500 tells. It is searched, and never printed. */
const MEANINGS: readonly (readonly [RegExp, string])[] = [
  [/Namespaces are a Consul Enterprise/, "a namespace needs Consul Enterprise; unset it or CONSUL_NAMESPACE"],
  [/Partitions are a Consul Enterprise/, "a partition needs Consul Enterprise; unset it or CONSUL_PARTITION"],
  [/No path to datacenter/, "Consul knows no such datacenter, or cannot reach it"],
  [/No cluster leader/, "the Consul cluster has no leader"],
];

/** Consul leaves out the keys that a token may not read, and answers 404 if that is all of them. */
export function isFiltered({ headers }: RemoteResponse): boolean {
  return headers["x-consul-results-filtered-by-acls"] === "true";
}

/** The error for any answer but a list of keys or an empty folder. */
export function refusal(source: RemoteSource, response: RemoteResponse, hasToken: boolean): UsageError | undefined {
  const { status, headers, body } = response;
  if (status === 200) return undefined;
  if (status === 401)
    return statusFault(source, response, "the server wants a user and password; check CONSUL_HTTP_AUTH");
  if (status === 403) return statusFault(source, response, hasToken ? BAD_TOKEN : WANTS_TOKEN);
  if (status === 404 && isFiltered(response)) {
    return fault(source, "remote-refused", "the token may read none of these keys");
  }
  // Consul's own 404 has no body, so one with a body is from some other server.
  if (status === 404 && body.length === 0) {
    // A caller with no token is never told that keys were left out, so the policy is the only sign.
    const isDenied = !hasToken && headers["x-consul-default-acl-policy"] === "deny";
    return isDenied ? statusFault(source, response, WANTS_TOKEN, "remote-refused") : undefined;
  }
  const text = new TextDecoder().decode(body);
  return statusFault(source, response, MEANINGS.find(([pattern]) => pattern.test(text))?.[1]);
}
