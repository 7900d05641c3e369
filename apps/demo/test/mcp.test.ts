import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { expect, onTestFinished, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { built } from "./tally.js";

const cwd = folder({ "a.ts": "1\n2\n", "b.md": "one\n", "old/c.ts": "1\n2\n3\n" });
const largest = [{ path: "a.ts", lines: 2, bytes: 4 }];

test.each([
  ["legacy", { result: largest }],
  [{ pin: "2026-07-28" }, largest],
] as const)("the official client calls count and top, in the mode %j", async (mode, top) => {
  const client = new Client({ name: "test", version: "1" }, { versionNegotiation: { mode } });
  onTestFinished(() => client.close());
  const args = [built, "mcp", "--exclude", "old"];
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd, env: { HOME: cwd } }));

  const { tools } = await client.listTools();
  expect(tools).toMatchObject([
    ...["count", "top"].map((name) => ({ name, outputSchema: {}, annotations: { readOnlyHint: true } })),
    { name: "init", annotations: { readOnlyHint: false } },
  ]);
  expect(await client.callTool({ name: "count", arguments: { dirs: ["."] } })).toMatchObject({
    structuredContent: { total: { files: 2, lines: 3, bytes: 8 } },
  });
  expect(await client.callTool({ name: "top", arguments: { ext: ["ts"], limit: 1 } })).toMatchObject({
    structuredContent: top,
  });
});
