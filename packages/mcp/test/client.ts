import { existsSync, readFileSync } from "node:fs";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { afterAll, vi } from "vitest";

export const REVISIONS = ["2025-11-25", "2026-07-28"];

const clients: Client[] = [];
afterAll(() => Promise.all(clients.splice(0).map((client) => client.close())));

/** The official client, connected to a program that it starts. With `elicit` it can ask its user. */
export async function connect([command, ...args]: string[], { revision = REVISIONS[0], elicit, ...start } = {}) {
  const versionNegotiation = { mode: revision === REVISIONS[0] ? "legacy" : { pin: revision } } as const;
  const capabilities = elicit ? { elicitation: { form: {} } } : {};
  const client = new Client({ name: "test", version: "1" }, { versionNegotiation, capabilities });
  if (elicit) client.setRequestHandler("elicitation/create", ({ params }) => elicit(params));
  const transport = new StdioClientTransport({ command, args, stderr: "pipe", ...start });
  let log = "";
  transport.stderr?.on("data", (chunk) => {
    log += chunk;
  });
  clients.push(client);
  await client.connect(transport).catch((error) => {
    throw new Error(`${error.message}\n${log}`);
  });
  // From here on, the client holds each result to its tool's schema.
  const { tools } = await client.listTools();
  const call = async (name: string, values = {}, options = {}) => {
    const result = await client.callTool({ name, arguments: values }, options);
    const texts = result.content.map(({ text }) => text);
    return {
      data: result.structuredContent,
      texts,
      error: result.isError ? JSON.parse(texts[0]).error : undefined,
    };
  };
  return { client, transport, call, tools: Object.fromEntries(tools.map((tool) => [tool.name, tool])), log: () => log };
}

/** A process that has ended, and that nothing has collected yet, does not count. */
export function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

export const until = <Value>(check: () => Value) => vi.waitUntil(check, { timeout: 25_000, interval: 20 });

/** The process ids that the command `wait` writes once it has begun. */
export const pidsIn = async (file: string): Promise<number[]> =>
  JSON.parse(await until(() => existsSync(file) && readFileSync(file, "utf8")));
