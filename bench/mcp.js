import { execFileSync } from "node:child_process";
import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { printTable, quantile, ROUNDS, spread } from "./measure.js";
import { repo } from "./workspace.js";

/** A call may take this many times what a plain run of its command does. */
const MOST = 1.3;

const PROGRAM = `
  import { arg, command, flag, lazy, main } from "@bunting/core";
  const greet = command({
    effect: "read",
    flags: { times: flag.int({ default: 1 }) },
    args: { who: arg.string() },
    run: ({ flags, args }) => ({ text: args.who.repeat(flags.times) }),
    output: ({ text }) => text,
  });
  const mcp = lazy(async () => (await import("@bunting/mcp")).mcpCommand());
  await main(command({ name: "app", commands: { greet, mcp } }));`;

/** The official client's wait for each call, and the wall time of each plain run, in turns. */
const DRIVER = `
  import { execFileSync } from "node:child_process";
  import { Client } from "@modelcontextprotocol/client";
  import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
  const client = new Client({ name: "bench", version: "1" });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: ["mcp-app.js", "mcp"] }));
  const ways = {
    plain: () => execFileSync(process.execPath, ["mcp-app.js", "greet", "you", "--times=2"], { encoding: "utf8" }),
    call: async () => (await client.callTool({ name: "greet", arguments: { who: "you", times: 2 } })).structuredContent?.text,
  };
  const samples = { plain: [], call: [] };
  for (let round = -1; round < ${ROUNDS}; round++) {
    for (const name of round % 2 ? ["plain", "call"] : ["call", "plain"]) {
      const began = performance.now();
      if ((await ways[name]()) !== "youyou") throw new Error(name + " gave the wrong result");
      if (round >= 0) samples[name].push(performance.now() - began);
    }
  }
  await client.close();
  console.log(JSON.stringify(samples));`;

/** A call through MCP against a plain run of the same command, both from outside. */
export function mcp({ dir, node, write }) {
  mkdirSync(join(dir, "node_modules/@modelcontextprotocol"), { recursive: true });
  for (const name of ["server", "client"]) {
    const place = join("node_modules/@modelcontextprotocol", name);
    symlinkSync(realpathSync(join(repo, "packages/mcp", place)), join(dir, place));
  }
  write("mcp-app.js", PROGRAM);
  write("mcp-driver.js", DRIVER);
  const env = { HOME: dir, PATH: process.env.PATH };
  const { plain, call } = JSON.parse(execFileSync(node, ["mcp-driver.js"], { cwd: dir, env, encoding: "utf8" }));
  const ratios = call.map((ms, round) => ms / plain[round]);
  if (quantile(ratios, 0.5) > MOST) process.exitCode = 1;
  const header = ["A plain run, ms", "A call, ms", `Ratio, at most ${MOST}`];
  printTable("A call through MCP", header, [[spread(plain, 1), spread(call, 1), spread(ratios, 2)]]);
}
