import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { folder, project } from "../../../test/support/project.js";
import { connect, isAlive, pidsIn, REVISIONS, until } from "./client.js";
import { PROGRAM } from "./program.js";

const app = join(project({ "app.js": PROGRAM }), "app.js");
const TOKEN = "s3cret-token";

describe.concurrent.each(REVISIONS)("in the revision %s", (revision) => {
  const cwd = folder({ "app.json": '{ "port": 80 }', words: "--force" });
  let server: Awaited<ReturnType<typeof connect>>;
  beforeAll(async () => {
    const words = [process.execPath, app, "--token", TOKEN, "--tag=a", "mcp", "--yes"];
    server = await connect(words, { revision, cwd, env: { APP_REGION: "eu", OPTIONS: '{ "flags": ["tag"] }' } });
  });

  test("commands with an effect are tools, lazy ones too", () => {
    const { client, tools, log } = server;
    expect(client.getNegotiatedProtocolVersion()).toBe(revision);
    expect(client.getServerVersion()).toMatchObject({ name: "app", version: "1.2.3" });
    expect(Object.keys(tools).join(" ")).toBe("echo repo_list items print fail wait about remove purge");
    expect(tools.repo_list).toMatchObject({ title: "repo list", description: "List them" });
    expect([tools.repo_list, tools.print, tools.remove].map(({ annotations }) => annotations)).toEqual([
      { readOnlyHint: true, destructiveHint: false },
      { readOnlyHint: false, destructiveHint: false },
      { readOnlyHint: false, destructiveHint: true },
    ]);
    expect(Object.keys(tools.echo.inputSchema.properties).join(" ")).toBe("words rest tag text force limit loud");
    expect(JSON.stringify(tools)).not.toMatch(/s3cret|hunter2/);
    expect(log()).toContain("loading repo");
  });

  test("a call has the server's flags, environment and config, and runs the hooks", async () => {
    const { data, texts } = await server.call("echo", { loud: true, tag: ["b"], text: `not ${TOKEN}` });
    expect(data).toMatchObject({
      flags: {
        token: "***",
        password: "***",
        text: `not ${TOKEN}`,
        region: "eu",
        port: 80,
        tag: ["a", "b"],
        limit: 9,
        yes: false,
      },
      origins: { loud: { kind: "argv", name: "--loud" }, port: { kind: "config" } },
      context: { steps: ["before", "middleware"] },
      argv: ["mcp"],
    });
    expect(texts.map((text) => JSON.parse(text))).toEqual([data]);
  });

  test("a value stays a value", async () => {
    const words = ["sub", "--force", "@words", "--", "--help", "", "a\0b\n"];
    const { data } = await server.call("echo", { text: "--force", words, rest: ["-x"] });
    expect(data).toMatchObject({
      flags: { text: "--force", force: false },
      args: { words, rest: ["-x"] },
      afterDashes: ["-x"],
    });
    expect(data.given.map(({ value }) => value)).toEqual(["***", "a", "--force", ...words, "-x"]);
  });

  test.each("token region password internal helper setting staging agreed yes json help constructor".split(" "))(
    "%s cannot be set",
    async (key) => {
      const { error } = await server.call("echo", { [key]: true });
      expect(error).toMatchObject({
        code: "unknown-flag",
        exitCode: 2,
        message: expect.stringContaining(`no input "${key}"`),
      });
    },
  );

  test("values meet their bounds, checks and constraints", async () => {
    const codes = async (values) => (await server.call("echo", values)).error.problems.map(({ code }) => code);
    expect(await codes({ limit: 10, force: true, loud: true })).toEqual(["invalid-value", "exclusive"]);
    expect(await codes({ limit: 7 })).toEqual(["failed-validation"]);
    expect(await codes({ text: "bad" })).toEqual(["failed-validation"]);
    expect(await codes({ text: null })).toEqual(["invalid-value"]);
  });

  test("a stream is a list, which the older revision wraps", async () => {
    const list = [{ n: 0 }, { n: 1 }];
    expect((await server.call("items")).data).toEqual(revision === REVISIONS[0] ? { result: list } : list);
  });

  test("a command with no output gives what it printed, and has no way to the protocol", async () => {
    expect(await server.call("print")).toEqual({
      texts: ['{"jsonrpc":"2.0","id":2,"result":{}}\ninput: []\nfrom a child\n', "Standard error:\ncareful\n"],
    });
  });

  test.each([
    ["throw", { code: "refused", message: "refused ***", exitCode: 7, problems: [] }],
    ["exit", { code: "exit", exitCode: 3 }],
    ["crash", { code: "exit", exitCode: 1 }],
    ["kill", { code: "stopped", message: "the command was stopped by SIGKILL" }],
    ["circle", { code: "unprintable-result" }],
    ["large", { code: "result-too-large", message: expect.stringContaining("1000000 bytes") }],
  ])("a failure by %s is a tool error with no secret", async (how, expected) => {
    const { error, texts, data } = await server.call("fail", { how });
    expect([error, data]).toMatchObject([expected, undefined]);
    expect(texts[1]).toContain("using ***");
    expect(texts.join()).not.toContain(TOKEN);
  });

  test("a client that cannot ask gets no confirmation from the server's --yes", async () => {
    const { error } = await server.call("remove", { name: "db" });
    expect(error).toMatchObject({
      code: "confirmation-required",
      message: expect.stringMatching(/Remove db\?.*cannot ask/),
    });
    expect(server.log()).toContain("--yes does not apply to calls");
    expect((await server.call("remove", { name: "tmp" })).data).toEqual({ removed: "tmp" });
    expect(readFileSync(join(cwd, "notes"), "utf8")).toBe("removed tmp\n");
  });

  test("cancelling stops the process and what it started, after its hooks", async () => {
    const controller = new AbortController();
    const call = server.call("wait", { file: "cancelled" }, { signal: controller.signal }).catch(() => "cancelled");
    const pids = await pidsIn(join(cwd, "cancelled"));
    controller.abort();
    expect(await call).toBe("cancelled");
    await until(() => !pids.some(isAlive));
    expect(existsSync(join(cwd, "cancelled.after"))).toBe(true);
  });

  test("a confirmation is asked through the client, once, and nothing else is", async () => {
    const cwd = folder();
    const asked: string[] = [];
    const answers = {
      "Remove declined?": { action: "decline" },
      "Remove unticked?": { action: "accept", content: { confirm: false } },
      "Remove two?": { action: "cancel" },
    };
    const elicit = ({ message }) =>
      asked.push(message) && (answers[message] ?? { action: "accept", content: { confirm: true } });
    const { call } = await connect([process.execPath, app, "mcp"], { revision, cwd, elicit });
    expect((await call("remove", { name: "db" })).data).toEqual({ removed: "db" });
    for (const name of ["declined", "unticked"])
      expect((await call("remove", { name })).error).toMatchObject({ message: "not confirmed", exitCode: 1 });
    expect((await call("remove")).error.code).toBe("missing-argument");
    await call("purge");
    expect(asked).toEqual(["db", "declined", "unticked", "one", "two"].map((name) => `Remove ${name}?`));
    expect(readFileSync(join(cwd, "notes"), "utf8")).toBe("removed db\npurging\nremoved one\n");
  });

  test("calls run side by side up to the limit, and a client that goes away leaves no process", async () => {
    const cwd = folder();
    const env = { OPTIONS: '{ "maxCalls": 2 }' };
    const { call, client, transport } = await connect([process.execPath, app, "mcp"], { revision, cwd, env });
    const controller = new AbortController();
    const calls = [
      call("wait", { file: "first" }, { signal: controller.signal }),
      call("wait", { file: "second", stubborn: true }),
      call("wait", { file: "third" }),
      call("wait", { file: "fourth" }),
    ];
    const settled = Promise.allSettled(calls);
    const [first, second] = await Promise.all(["first", "second"].map((file) => pidsIn(join(cwd, file))));
    expect(existsSync(join(cwd, "third"))).toBe(false);
    controller.abort();
    const pids = [transport.pid, ...first, ...second, ...(await pidsIn(join(cwd, "third")))];
    await client.close();
    await settled;
    await until(() => !pids.some(isAlive));
    expect(["third.after", "fourth"].map((file) => existsSync(join(cwd, file)))).toEqual([true, false]);
  });
});

test.concurrent.each(["SIGTERM", "SIGKILL"])("a server that gets %s leaves no process", async (signal) => {
  const cwd = folder();
  const { call, transport } = await connect([process.execPath, app, "mcp"], { cwd });
  const settled = call("wait", { file: "pids" }).catch(() => {});
  const pids = [transport.pid, ...(await pidsIn(join(cwd, "pids")))];
  process.kill(transport.pid, signal);
  await settled;
  await until(() => !pids.some(isAlive));
  expect(existsSync(join(cwd, "pids.after"))).toBe(true);
});

test.concurrent("an endless stream is stopped at the limit, and printed text is cut with no part of a secret", async () => {
  const cwd = folder();
  const { call } = await connect([process.execPath, app, "mcp"], {
    cwd,
    env: { OPTIONS: '{ "maxBytes": 4000 }', APP_TOKEN: TOKEN },
  });
  expect((await call("items", { count: 1e15, note: true })).error.code).toBe("result-too-large");
  expect(readFileSync(join(cwd, "notes"), "utf8")).toBe("closed\n");
  const [text] = (await call("print", { times: 100_000 })).texts;
  expect(text).toMatch(
    /from a child\n\*+\n\[cut short: the command printed 1200060 bytes here, and the limit is 2000\]$/,
  );
});

test.concurrent("an answer counts only for the call that asked, and only once", async () => {
  const cwd = folder();
  const { client } = await connect([process.execPath, app, "mcp"], {
    cwd,
    revision: REVISIONS[1],
    elicit: () => ({ action: "decline" }),
  });
  const inputResponses = { confirm: { action: "accept", content: { confirm: true } } };
  const remove = (name, rest) =>
    client.callTool({ name: "remove", arguments: { name }, ...rest }, { allowInputRequired: true });
  const { requestState, resultType } = await remove("db", { inputResponses });
  expect(resultType).toBe("input_required");
  expect((await remove("other", { inputResponses, requestState })).isError).toBe(true);
  expect((await remove("db", { inputResponses, requestState })).structuredContent).toEqual({ removed: "db" });
  expect((await remove("db", { inputResponses, requestState })).isError).toBe(true);
  expect(readFileSync(join(cwd, "notes"), "utf8")).toBe("removed db\n");
});
