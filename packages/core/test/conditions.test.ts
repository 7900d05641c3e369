import { command, flag } from "@bunting/core";
import { checkDefinition } from "@bunting/testing";
import { expect, test } from "vitest";
import { probe } from "./probe.js";

const on = () => flag.boolean();
const definition = {
  envPrefix: "APP",
  flags: {
    ...{ ui: on(), debug: on(), ci: on(), headed: on(), slow: on(), watch: on() },
    uiPort: flag.int({ default: 1 }),
    timeout: flag.duration({ default: 30 }),
  },
  constraints: [
    { if: "uiPort", requires: ["ui"] },
    { if: "debug", implies: { timeout: 0, headed: true } },
    { if: "ci", implies: { timeout: 99, headed: true } },
    { if: "headed", implies: { slow: true } },
    { if: "watch", implies: { ui: true } },
    { exclusive: ["watch", "ci"] },
  ],
};
const seen = (line, env = {}, file = {}) => probe(definition, line, { env, config: ({ name }) => file[name] });

test("a flag that lacks what it requires is an error that names both", async () => {
  expect(await seen("--ui-port 0")).toMatchObject({
    exitCode: 2,
    codes: ["requires"],
    stderr: expect.stringContaining("--ui-port also needs --ui"),
  });
  expect((await seen("--ui=no", { APP_UI_PORT: "0" })).stderr).toContain(
    "--ui-port (from APP_UI_PORT) also needs --ui",
  );
});

test.each([
  ["", {}, {}, { timeout: 30, headed: false }],
  ["--debug", {}, {}, { timeout: 0, headed: true, slow: false }],
  ["--debug=no", {}, {}, { timeout: 30 }],
  ["--debug --timeout 5ms", {}, {}, { timeout: 5, headed: true }],
  ["--debug", { APP_TIMEOUT: "5ms" }, {}, { timeout: 0 }],
  ["", { APP_DEBUG: "1" }, { timeout: "bad" }, { timeout: 0 }],
  ["", { APP_DEBUG: "1", APP_TIMEOUT: "5ms" }, {}, { timeout: 5 }],
  ["--ci", { APP_DEBUG: "1" }, {}, { timeout: 99 }],
  ["--ci --debug --timeout 5ms", {}, {}, { timeout: 5, headed: true }],
  ["--watch --ui-port 0", {}, {}, { ui: true }],
  ["--ci", {}, { watch: "true" }, { watch: false, ui: false }],
])("%s, with %j and the file %j", async (line, env, file, flags) => {
  expect(await seen(line, env, file)).toMatchObject({ codes: [], flags });
});

test("an implied value has the origin of its cause", async () => {
  expect((await seen("", { APP_DEBUG: "1" })).origins.timeout).toEqual({ kind: "env", name: "APP_DEBUG" });
});

test("two implications of equal rank that disagree are an error", async () => {
  expect(await seen("--debug --ci")).toMatchObject({
    exitCode: 2,
    codes: ["conflicting-implications"],
    stderr: expect.stringContaining("--debug and --ci imply different values for --timeout"),
  });
});

test("checkDefinition checks an implied value", async () => {
  const flags = { a: on(), b: flag.int({ max: 1 }) };
  const root = command({ flags, constraints: [{ if: "a", implies: { b: 2 } }] });
  await expect(checkDefinition(root)).rejects.toThrow('invalid implied value "2" for --b');
});
