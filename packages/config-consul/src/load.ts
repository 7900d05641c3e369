import type { ConfigDocument } from "@bunting/config";
import { fault, keyTable, loadRemote, type RemoteSource, request, segmentsOf, textOf } from "@bunting/config/remote";
import type { RunScope } from "@bunting/core";
import { folderRequest } from "./agent.js";
import type { ConsulOptions } from "./options.js";
import { isFiltered, refusal } from "./refusal.js";

interface Pair {
  readonly Key: string;
  /** In base64. Consul gives `null` for a folder, and for an empty value. */
  readonly Value: string | null;
}

const isPair = (item: Partial<Pair> | null) =>
  typeof item?.Key === "string" &&
  (item.Value === null || (typeof item.Value === "string" && /^[A-Za-z\d+/]*={0,2}$/.test(item.Value)));

function pairsIn(source: RemoteSource, text: string): Pair[] {
  try {
    const pairs: unknown = JSON.parse(text);
    if (Array.isArray(pairs) && pairs.every(isPair)) return pairs;
  } catch {
    // Refused below, since the parser's own message quotes the text.
  }
  throw fault(source, "malformed-config", "the answer is not a list of Consul keys; check the address");
}

function textIn({ Key, Value }: Pair): string | null {
  try {
    return Value ? new TextDecoder("utf-8", { fatal: true }).decode(Buffer.from(Value, "base64")) : null;
  } catch {
    throw fault({ name: `consul:${Key}` }, "bad-encoding", "the value is not UTF-8 text");
  }
}

export function loadConsul(options: ConsulOptions, scope: RunScope): Promise<ConfigDocument | undefined> {
  const folder = segmentsOf(options.prefix);
  const prefix = [...folder, ""].join("/");
  const source = { ...options, name: `consul:${prefix}`, scope };
  return loadRemote(source, async () => {
    const asked = await folderRequest(source, options, folder);
    const response = await request(source, asked);
    const refused = refusal(source, response, !!asked.headers?.["X-Consul-Token"]);
    if (refused) throw refused;
    if (response.status === 404) return undefined;
    if (isFiltered(response)) scope.warn(`${source.name}: some keys are left out, because the token may not read them`);
    const keys = pairsIn(source, textOf(source, response))
      .filter(({ Key }) => Key.startsWith(prefix))
      .map((pair) => ({ key: pair.Key.slice(prefix.length), value: textIn(pair) }));
    return { name: source.name, root: keyTable(source.name, keys) };
  });
}
