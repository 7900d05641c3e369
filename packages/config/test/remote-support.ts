import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { type ConfigResolver, command, flag, formatOrigin } from "@bunting/core";
import { type RunCommandOptions, runCommand } from "@bunting/testing";
import { onTestFinished } from "vitest";
import { start } from "../../../test/support/process.js";

export interface Seen {
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: string;
}

/** `count` is 1 for the first request. */
export type Handler = (response: ServerResponse, request: Seen, count: number) => unknown;

/** A server on loopback, or on a Unix socket, that lasts until the test ends. */
export async function serve(handler: Handler, options: { server?: Server; socket?: string } = {}) {
  const { server = createServer(), socket } = options;
  const seen: Seen[] = [];
  server.on("request", async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray()).toString();
    const request = { url: incoming.url as string, headers: incoming.headers, body };
    handler(response, request, seen.push(request));
  });
  await once(server.listen(socket ? { path: socket } : { host: "127.0.0.1", port: 0 }), "listening");
  const close = () => {
    server.closeAllConnections();
    return new Promise<void>((resolve) => server.close(() => resolve()));
  };
  onTestFinished(close);
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, host: `127.0.0.1:${port}`, port, seen, close };
}

/** The address of a server that has just stopped. */
export async function stopped() {
  const server = await serve(() => {});
  await server.close();
  return server;
}

/** A handler that always gives one answer. Anything but text or bytes is sent as JSON. */
export const answer =
  (status: number, body: unknown = "", headers: Record<string, string> = {}) =>
  (response: ServerResponse) =>
    response
      .writeHead(status, headers)
      .end(typeof body === "string" || Buffer.isBuffer(body) ? body : JSON.stringify(body));

/** Starts a real service, waits until it says that it is ready, and ends it with the test. */
export async function service(program: string, words: string[], ready: RegExp, env: Record<string, string>) {
  const { child, ended, printed } = start(program, words, { env });
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  return printed(ready);
}

const flags = {
  port: flag.int({ default: 8080 }),
  name: flag.string(),
  tags: flag.string({ multiple: true }),
  labels: flag.map(),
  db: flag.group({ host: flag.string(), password: flag.string() }),
};

/** Runs a small program on a resolver, in an empty environment. `error` is the first line on stderr. */
export async function read(config: ConfigResolver, options: RunCommandOptions = {}) {
  let seen: { flags?: Record<string, unknown>; from?: Record<string, string | undefined> } = {};
  const app = command({
    name: "app",
    flags,
    config: () => config,
    run({ flags, origins: { port, name, labels, db } }) {
      const origins = Object.entries({ port, name, labels, ...db });
      seen = { flags, from: Object.fromEntries(origins.map(([key, origin]) => [key, origin && formatOrigin(origin)])) };
    },
  });
  const result = await runCommand(app, [], options);
  return { ...result, ...seen, error: result.stderr.split("\n")[0] };
}
