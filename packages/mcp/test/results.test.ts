import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { connect, REVISIONS } from "./client.js";

const PROGRAM = `
  import { command, flag, main } from "@bunting/core";
  import { mcpCommand } from "@bunting/mcp";
  const write = (options) => command({ effect: "write", output: () => "", ...options });
  const fail = () => { throw new Error("lost"); };
  const commands = {
    midway: write({ async *run({ flags }) { yield { removed: flags.token }; fail(); } }),
    outright: write({ async *run() { fail(); } }),
    late: write({ run: () => ({ id: 7 }), after: fail }),
    endless: write({ *run() { for (;;) yield "item"; } }),
    keyed: write({ run: ({ flags }) => [{ [flags.token]: 1, [flags.key]: 2, "***": 3, ["__proto__"]: null }] }),
    mcp: mcpCommand({ maxBytes: 1000 }),
  };
  const flags = { token: flag.string({ secret: true, default: "s3cret" }), key: flag.string({ secret: true, default: "hunter2" }) };
  await main(command({ name: "app", flags, commands }));`;

describe.concurrent("a call's result", () => {
  const app = join(project({ "app.js": PROGRAM }), "app.js");
  let server: Awaited<ReturnType<typeof connect>>;
  beforeAll(async () => {
    server = await connect([process.execPath, app, "mcp"], { revision: REVISIONS[1] });
  });

  test.each([
    ["midway", "error", ['Result so far:\n[{"removed":"***"}]']],
    ["late", "error", ['Result so far:\n{"id":7}']],
    ["outright", "error", []],
    ["endless", "result-too-large", []],
  ])("follows the error as far as it got: %s", async (name, code, further) => {
    const { error, texts, data } = await server.call(name);
    expect([error.code, texts.slice(1), data]).toEqual([code, further, undefined]);
  });

  test("has no secret as a member's name, and loses no member", async () => {
    expect((await server.call("keyed")).texts).toEqual(['[{"****":1,"*****":2,"***":3,"__proto__":null}]']);
  });
});
