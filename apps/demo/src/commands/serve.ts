import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { command, ExitError, flag } from "@bunting/cli";
import { root } from "../root.js";
import { type Summary, summarize } from "../scan/summary.js";
import { dirs } from "./shared.js";

function reply(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { "content-type": "application/json", allow: "GET, HEAD" });
  response.end(`${JSON.stringify(body, null, 2)}\n`);
}

export default command({
  parent: root,
  longDescription: "GET / counts the folders afresh, and gives what count --json does. It runs until Ctrl-C stops it.",
  flags: {
    host: flag.string({
      default: "127.0.0.1",
      description: "Address to listen on",
      // Node would take an empty host for every address of the machine.
      validate: (host) => (host.trim() ? undefined : "expected a host name or an address"),
    }),
    port: flag.int({ short: "p", default: 8080, min: 0, max: 65535, description: "Port to listen on, or 0 for any" }),
  },
  args: { dirs },
  async run({ flags, args, context, signal, stderr }) {
    // Requests that arrive during a count share its result.
    let counting: Promise<Summary> | undefined;
    const server = createServer((request, response) => {
      if (request.url?.split("?")[0] !== "/") return reply(response, 404, { error: "Not found" });
      if (request.method !== "GET" && request.method !== "HEAD") return reply(response, 405, { error: "Use GET" });
      counting ??= summarize(context.scanner.scan(args.dirs), "lines").finally(() => {
        counting = undefined;
      });
      counting.then(
        (summary) => reply(response, 200, summary),
        () => reply(response, 500, { error: "The count failed" }),
      );
    });

    await once(server.listen(flags.port, flags.host), "listening").catch((cause: unknown) => {
      throw new ExitError(`cannot listen on ${flags.host} port ${flags.port}`, 1, { cause });
    });
    const { address, port, family } = server.address() as AddressInfo;
    stderr.write(`Listening on http://${family === "IPv6" ? `[${address}]` : address}:${port}/\n`);

    if (!signal.aborted) await once(signal, "abort");
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    await closed;
    stderr.write("Stopped\n");
  },
});
