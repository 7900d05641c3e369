import type { Readable } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { maskSecrets } from "@bunting/core/addon";

/** The most characters that one of a secret's takes in any form that is masked, as in `%E2%82%AC`. */
const WIDEST = 9;

/** Keeps the start of what a stream carries. The function that is returned gives it as text, masked. */
export function capture(stream: Readable | null, maxBytes: number): (secrets: readonly string[]) => Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  stream?.on("data", (chunk: Buffer) => {
    if (bytes < maxBytes) chunks.push(chunk.subarray(0, maxBytes - bytes));
    bytes += chunk.length;
  });
  return async (secrets) => {
    const plain = stripVTControlCharacters(Buffer.concat(chunks).toString());
    const text = secrets.length > 0 ? await maskSecrets(plain, secrets) : plain;
    if (bytes <= maxBytes) return text;
    // The cut may have left the start of a secret, which nothing would match.
    const doubtful = secrets.reduce((most, { length }) => Math.max(most, length * WIDEST), 0);
    const start = text.slice(0, Math.max(text.length - doubtful, 0)).replace(/[\ud800-\udbff\ufffd]$/, "");
    return `${start}\n[cut short: the command printed ${bytes} bytes here, and the limit is ${maxBytes}]`;
  };
}
