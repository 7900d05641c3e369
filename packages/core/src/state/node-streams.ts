// A run may be given anything with `write`, or any iterable. A handler still gets streams that it can pipe.

import { streams } from "../base/system.js";
import type { CommandInput } from "../definition/command-types.js";
import type { InputStream, OutputStream } from "../definition/streams.js";

export function readable(source: InputStream): CommandInput["stdin"] {
  if ("pipe" in source) return source as CommandInput["stdin"];
  return Object.assign(streams().Readable.from(source, { objectMode: false }), { isTTY: source.isTTY });
}

export function writable(target: OutputStream): CommandInput["stdout"] {
  if ("pipe" in target) return target as unknown as CommandInput["stdout"];
  const stream = new (streams().Writable)({
    decodeStrings: false,
    write(chunk, encoding, done) {
      target.write(typeof chunk === "string" && encoding !== "utf8" ? Buffer.from(chunk, encoding) : chunk);
      done();
    },
  });
  return Object.assign(stream, { isTTY: target.isTTY, columns: target.columns });
}
