import type { ConfigDocument, DocumentEntry, DocumentTable, DocumentValue } from "@bunting/config";
import {
  fault,
  keyTable,
  loadRemote,
  pathBelow,
  type RemoteSource,
  request,
  segmentsOf,
  textOf,
  tlsFiles,
} from "@bunting/config/remote";
import { jsonFormat } from "@bunting/config-json";
import type { RunScope } from "@bunting/core";
import type { VaultOptions } from "./options.js";
import { refusal } from "./refusal.js";
import { serverOf } from "./server.js";

/** As in Vault's own client, but for 503: a sealed Vault stays so until someone unseals it. */
const RETRY_ON = [412, 429, 500, 502, ...Array.from({ length: 96 }, (_, index) => 504 + index)];

const entriesOf = (value: DocumentValue | undefined) => (value as Partial<DocumentTable> | null | undefined)?.entries;

function dataOf(value: DocumentValue | undefined): DocumentValue | undefined {
  return Array.isArray(value) ? undefined : entriesOf(value)?.find(({ key }) => key === "data")?.value;
}

/** `JSON.parse` would round a long number and turn 1.10 into 1.1. */
async function fieldsIn(source: RemoteSource, text: string, kvVersion: number): Promise<DocumentTable> {
  const refuse = (): never => {
    const message = `the answer is not a secret of KV version ${kvVersion}; check the address, mount and kvVersion`;
    throw fault(source, "malformed-config", message);
  };
  const answer = await jsonFormat.parse(text, refuse);
  const data = dataOf(answer);
  const fields = entriesOf(kvVersion === 1 ? data : dataOf(data));
  if (!Array.isArray(fields)) return refuse();
  const keys = fields.map(({ key, value, offset }: DocumentEntry) => ({ key, value, offset, secret: true }));
  return keyTable(`${source.name}#`, keys, answer as DocumentTable);
}

export function loadVault(options: VaultOptions, scope: RunScope): Promise<ConfigDocument | undefined> {
  const { env } = scope;
  const { kvVersion = 2 } = options;
  const [mount, path] = [segmentsOf(options.mount ?? "secret"), segmentsOf(options.path)];
  const source = { ...options, name: `vault:${[...mount, ...path].join("/")}`, scope };
  return loadRemote(source, async () => {
    if (mount.length === 0 || path.length === 0) throw fault(source, "bad-request", "the mount or the path is empty");
    const { address, socketPath, variable } = serverOf(source, options.address);
    const { token = env[variable("TOKEN")], namespace = env[variable("NAMESPACE")] } = options;
    const response = await request(source, {
      url: pathBelow(source, address, ["v1", ...mount, ...(kvVersion === 1 ? [] : ["data"]), ...path]),
      socketPath,
      headers: {
        "X-Vault-Token": token || undefined,
        "X-Vault-Namespace": namespace || undefined,
        // A Vault Proxy may be set to refuse a request without it.
        "X-Vault-Request": "true",
      },
      tls: await tlsFiles(source, address, variable),
      retryOn: RETRY_ON,
    });
    if (response.status !== 200) throw refusal(source, response, { kvVersion, hasToken: !!token });
    return { name: source.name, root: await fieldsIn(source, textOf(source, response), kvVersion) };
  });
}
