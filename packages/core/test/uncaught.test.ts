import { expect, test } from "vitest";
import { node } from "../../../test/support/process.js";
import { project } from "../../../test/support/project.js";

const cwd = project({
  "app.js": `
    import { command, flag, main, run } from "@bunting/core";
    const fail = new Function("token", process.env.FAIL);
    const later = ({ flags }) => void setTimeout(fail, 1, flags.token);
    const vault = () => ({ value: "hunter2", secret: true, origin: { kind: "config", name: "vault" } });
    const flags = { token: flag.string({ secret: true, env: "TOKEN" }) };
    const commands = {
      plain: command({ flags, run: later }),
      sourced: command({ flags: { token: flag.string({ sources: [vault] }) }, run: later }),
      early: command({ flags, config: (input) => new Promise(() => later(input)), run() {} }),
      nested: command({ run: (input) => run(input.command.root, ["plain"], input) }),
    };
    await main(command({ commands }));`,
});
const crash = (FAIL, name = "plain", TOKEN = "hunter2") => node(["app.js", name], { cwd, env: { FAIL, TOKEN } });

test.concurrent.each([
  ["throw new Error('bad ' + token)", "plain"],
  ["throw 'bad ' + token", "plain"],
  ["Promise.reject(new Error('bad ' + token))", "plain"],
  ["Promise.reject('bad ' + token)", "plain"],
  ["throw Object.assign(new Error('x'), { request: { header: 'bad ' + token } })", "plain"],
  ["throw new Error('bad ' + token)", "sourced"],
  ["throw new Error('bad ' + token)", "early"],
  ["throw new Error('bad ' + token)", "nested"],
])("%s, in a timer of the command %s, is masked", async (source, name) => {
  const { exitCode, stderr } = await crash(source, name);
  expect([exitCode, stderr.includes("bad ***"), stderr.includes("hunter2")]).toEqual([1, true, false]);
});

test("a secret of several lines is masked in a member of the error", async () => {
  const key = `first "line'\`\n${"second".repeat(30)}`;
  const { stderr } = await crash("throw Object.assign(new Error('x'), { key: token })", "plain", key);
  expect(stderr).toMatch(/key: .\*\*\*./);
});

test("an error with no secret is left to Node", async () => {
  const { exitCode, stderr } = await crash("throw new Error('plain')");
  expect([exitCode, stderr.includes("Node.js v")]).toEqual([1, true]);
});

test.each([
  ["uncaughtException", "throw new Error(token)"],
  ["unhandledRejection", "Promise.reject(new Error(token))"],
])("the program's own handler of %s gets the error as it was", async (event, source) => {
  const handler = `process.on("${event}", (error) => { console.log(error.message); process.exitCode = 7; });`;
  expect(await crash(handler + source)).toMatchObject({ exitCode: 7, stdout: "hunter2\n", stderr: "" });
});
