import { fault, parseAddress, type RemoteSource } from "@bunting/config/remote";
import type { VaultOptions } from "./options.js";

/** Where Vault or OpenBao is, and which variables are meant for it. */
export interface Server {
  readonly address: URL;
  readonly socketPath?: string;
  /** The variable to read for a name such as `TOKEN`. */
  readonly variable: (name: string) => string;
}

const tidy = (address: string | URL) => `${address}`.trim().replace(/\/+$/, "");

/**
 * Vault's client reads `VAULT_` variables alone. OpenBao's prefers each one's `BAO_` twin, even an empty one. A shell
 * may be set up for both servers, so the address decides: OpenBao's token must not go to another server.
 */
function variablesFor({ name, scope }: RemoteSource, given: VaultOptions["address"]): Server["variable"] {
  const { env } = scope;
  const addressesIn = (prefix: string) =>
    [env[`${prefix}_AGENT_ADDR`], env[`${prefix}_ADDR`]].flatMap((text) => (text ? tidy(text) : []));
  const vault = given ? [tidy(given)] : addressesIn("VAULT");
  const bao = addressesIn("BAO");
  if (vault.length === 0) {
    return (key) => (bao.length > 0 && env[`BAO_${key}`] !== undefined ? `BAO_${key}` : `VAULT_${key}`);
  }
  if (bao.length === 0 || bao.some((address) => vault.includes(address))) {
    return (key) => (!env[`VAULT_${key}`] && env[`BAO_${key}`] ? `BAO_${key}` : `VAULT_${key}`);
  }
  if (!given) {
    scope.warn(
      `${name}: the VAULT_ and BAO_ variables give different addresses, and the VAULT_ ones are used; unset one`,
    );
  }
  return (key) => `VAULT_${key}`;
}

export function serverOf(source: RemoteSource, given: VaultOptions["address"]): Server {
  const { env } = source.scope;
  const variable = variablesFor(source, given);
  const from = variable(env[variable("AGENT_ADDR")] ? "AGENT_ADDR" : "ADDR");
  const text = String(given || env[from] || "").trim();
  if (!text) throw fault(source, "no-address", "Vault has no address; set VAULT_ADDR");
  if (text.startsWith("unix://")) return { address: new URL("http://localhost"), socketPath: text.slice(7), variable };
  return { address: parseAddress(source, text, given ? "the address" : from), variable };
}
