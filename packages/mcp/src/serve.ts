import { Console } from "node:console";
import { type Readable, Writable } from "node:stream";
import type { CommandInput } from "@bunting/core";
import { carriedFlags, type ParameterView } from "@bunting/core/addon";
import { createCalls } from "./calls.js";
import { launcher } from "./launch.js";
import type { McpCommandOptions } from "./options.js";
import { register } from "./register.js";
import { loadSdk } from "./sdk.js";
import { toolsOf } from "./tools.js";

/** Keeps standard output for the protocol. What a lazy command's module prints as it loads goes to standard error. */
function reserve(output: CommandInput["stdout"]): Writable {
  const { stdout, stderr } = process;
  if (output !== stdout) return output as unknown as Writable;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  // The consoles of Bun and Deno do not go through the stream.
  if (process.versions.bun || process.versions.deno) Object.assign(console, new Console(stderr));
  return new Writable({ write: (chunk, _encoding, done) => void write(chunk, done) });
}

function faulty({ command }: CommandInput, mistakes: readonly string[]): Error {
  const name = [...command.ancestors, command].map((each) => each.name).join(" ");
  const message = mistakes.map((mistake) => `faulty definition of "${name}": ${mistake}`).join("\n");
  return Object.assign(new Error(message), { name: "DefinitionError", code: "faulty-definition" });
}

/** Serves the program until the client goes away or a signal comes, and leaves no process behind. */
export async function serve(input: CommandInput, options: McpCommandOptions): Promise<void> {
  const { maxCalls = 4, maxBytes = 1_000_000 } = options;
  const { command, env, stderr } = input;
  const carried = await carriedFlags(input);
  const calls = createCalls(launcher(command.path), maxCalls, maxBytes);
  const output = reserve(input.stdout);
  const { tools, mistakes } = await toolsOf(command.root, options);
  if (mistakes.length > 0) throw faulty(input, mistakes);
  if (tools.length === 0) stderr.write("warning: there are no tools; only a command that declares an effect is one\n");
  const sdk = await loadSdk();

  const isGiven = (view: ParameterView) =>
    view.env.some((name) => env[name]) ||
    (view.role === "flag" && carried.some(({ key, owner }) => key === view.key && `${owner}` === `${view.owner}`));
  const { version = "0.0.0", description } = command.root.definition;
  const { name } = command.ancestors[0] ?? command;
  const identity = { name, version: typeof version === "function" ? await version() : version };
  const createServer = () => {
    const capabilities = { tools: { listChanged: false } };
    const server = new sdk.McpServer(identity, { capabilities, ...(description && { instructions: description }) });
    for (const tool of tools) register(server, tool, { sdk, calls, carried, maxBytes, isGiven });
    return server;
  };

  const { signal, stdin } = input;
  if (stdin.isTTY) stderr.write("Waiting for an MCP client on standard input. Press Ctrl-C to stop.\n");
  const transport = new sdk.StdioServerTransport(stdin as unknown as Readable, output);
  const onerror = ({ message }: Error) => stderr.write(`warning: ${JSON.stringify(message.slice(0, 500))}\n`);
  const connection = sdk.serveStdio(createServer, { transport, onerror });
  await new Promise<unknown>((resolve) => {
    const { onclose } = transport;
    transport.onclose = () => {
      onclose?.();
      resolve(undefined);
    };
    if (signal.aborted) resolve(undefined);
    signal.addEventListener("abort", resolve);
  });
  await Promise.all([calls.close(), connection.close()]);
  // A client that broke the protocol may still hold the input open.
  (stdin as unknown as Readable).destroy();
}
