import type { IncomingMessage } from "node:http";
import type { RequestOptions } from "node:https";
import { MAX_BYTES, TOO_LARGE } from "../limits.js";
import type { Hop } from "./hop.js";
import { fault, type RemoteSource } from "./source.js";
import type { TlsFiles } from "./tls.js";

/** What a server answered to one request. */
export interface Answer {
  readonly status: number;
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly body: Uint8Array;
}

async function readBody(source: RemoteSource, response: IncomingMessage): Promise<Buffer> {
  if (Number(response.headers["content-length"]) > MAX_BYTES) throw fault(source, "too-large", TOO_LARGE);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > MAX_BYTES) throw fault(source, "too-large", TOO_LARGE);
    chunks.push(chunk);
  }
  if (!response.complete) throw Object.assign(new Error("aborted"), { code: "ECONNRESET" });
  return Buffer.concat(chunks);
}

/** An object store sends a file as it was stored, whatever the request accepts. */
function unpack(source: RemoteSource, body: Buffer, encoding = "identity"): Buffer {
  if (body.length === 0 || !/^(x-)?(gzip|deflate|br)$/i.test(encoding)) return body;
  const zlib = process.getBuiltinModule("node:zlib");
  try {
    return (/br/i.test(encoding) ? zlib.brotliDecompressSync : zlib.unzipSync)(body, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    if (error instanceof RangeError) throw fault(source, "too-large", TOO_LARGE);
    throw fault(source, "remote-failed", "the answer is compressed, and is damaged or cut short");
  }
}

function tlsOptions({ serverName, ...files }: TlsFiles = {}): RequestOptions {
  if (!serverName) return files;
  if (!process.getBuiltinModule("node:net").isIP(serverName)) return { ...files, servername: serverName };
  // TLS cannot send an IP address as the name. The shared agent would reuse a connection that was checked for another.
  const { checkServerIdentity } = process.getBuiltinModule("node:tls");
  return { ...files, agent: false, checkServerIdentity: (_, offered) => checkServerIdentity(serverName, offered) };
}

/**
 * One GET and its whole answer. It uses `node:http`, because `fetch` takes longer to load, refuses some ports, and has
 * no portable way to trust a private authority or reach a Unix socket.
 */
export async function exchange(source: RemoteSource, hop: Hop, signal: AbortSignal): Promise<Answer> {
  const { url, headers, tls, socketPath } = hop;
  const { get } =
    url.protocol === "https:" ? process.getBuiltinModule("node:https") : process.getBuiltinModule("node:http");
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    get(url, { headers, signal, ...tlsOptions(tls), ...(socketPath && { socketPath }) }, resolve).on("error", reject);
  });
  try {
    const body = unpack(source, await readBody(source, response), response.headers["content-encoding"]);
    return { status: response.statusCode as number, headers: response.headers, body };
  } catch (error) {
    response.destroy();
    throw error;
  }
}
