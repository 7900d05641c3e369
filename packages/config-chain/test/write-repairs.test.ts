import { existsSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { PROJECT, USER, writer } from "./writer.js";

describe("unset of a key that no flag declares", () => {
  test.each([
    ["regoin: a # why\nregion: b\n", "regoin", "# why\nregion: b\n"],
    ["serve:\n  prot: 1\n  port: 2\n", "serve.prot", "serve:\n  port: 2\n"],
    ["serve.prot: 1\nregion: b\n", "serve.prot", "region: b\n"],
    ["tgas: [a]\nregion: b\n", "tgas", "region: b\n"],
    ["serve: 1\nregion: b\n", "serve", "region: b\n"],
    ["old: {}\nregion: b\n", "old", "region: b\n"],
    ["extends: gone.yaml\nregion: b\n", "extends", "region: b\n"],
    ["x: 1\nprofiles:\n  eu: { x: 2, region: b }\n", "x --profile eu", "x: 1\nprofiles:\n  eu: { region: b }\n"],
  ])("removes it from %j", async (before, words, after) => {
    const ship = writer({ [USER]: before }, { extends: true, profiles: true });
    expect(await ship(`config unset ${words}`)).toMatchObject({ exitCode: 0, stderr: "" });
    expect(ship.file()).toBe(after);
  });

  test.each([
    ["serve:\n  port: 2\n", "serve", "this is a table"],
    ["db:\n  host: a\n", "db", "this is a table"],
    ["serve:\n  port: 2\n", "serve-port", "nothing to remove"],
    ["routes:\n  zone: a\n", "routes.zone", "routes"],
    ["region: a\n", "regoin", `nothing to remove from /${USER}: unknown key "regoin"; did you mean "region"?`],
  ])("leaves the settings of %j alone, given %s", async (before, key, error) => {
    const ship = writer({ [USER]: before });
    expect(await ship(`config unset ${key}`)).toMatchObject({ exitCode: 2, error: expect.stringContaining(error) });
    expect(ship.file()).toBe(before);
  });

  test("keeps to the program's part of a file, and makes no other file", async () => {
    const files = { "repo/package.json": '{ "name": "a", "ship": { "name": "b" } }' };
    const ship = writer(files, { discover: { packageKey: "ship" } });
    expect((await ship("config unset name")).exitCode).toBe(2);
    expect(existsSync(`${ship.dir}/home`)).toBe(false);
    expect((await ship("config unset name --project")).stdout).toBe("Removed name from /repo/package.json\n");
    expect(ship.file("repo/package.json")).toBe('{ "name": "a", "ship": {} }');
  });
});

test.each([
  [{ [PROJECT]: "region: b" }, {}, "region", `region still has a value: /${PROJECT}:1 sets it`],
  [{ [USER]: "token: abc" }, { SHIP_TOKEN: "x" }, "token", "token still has a value: the variable SHIP_TOKEN sets it"],
  [{ [PROJECT]: "env: {A: 1}" }, {}, "env.A", `env.A still has a value: /${PROJECT}:1 sets it`],
  [{ [PROJECT]: "env: {B: 1}" }, {}, "env.A", undefined],
  [{ [USER]: "retries: 1" }, {}, "retries", undefined],
])("unset says what else sets the key: %j %j %s", async (files, env, key, warning) => {
  const stderr = warning ? `warning: ${warning}\n` : "";
  expect(await writer(files)(`config unset ${key}`, { env })).toMatchObject({ exitCode: 0, stderr });
});

test("a handler that stores its own flag is warned only of what will hide it in the next run", async () => {
  expect((await writer().handler({ token: "abc" }, {}, "--token abc")).stderr).toBe("");
  expect((await writer().handler({ ports: [1] }, {}, "--ports 1")).stderr).toBe("");
  const hidden = await writer({ [PROJECT]: "region: b" }).handler({ region: "a" }, {}, "--region a");
  expect(hidden.stderr).toBe(`warning: the new value of region has no effect: /${PROJECT}:1 ranks higher\n`);
});

test.each([
  ["api-url https://me:pw@a.example", true],
  ["env.CACHE redis://:pw@a.example", true],
  ["tags a postgres://me:pw@a.example/db", true],
  ["api-url ssh://git@a.example:22/a@b", false],
])("only a URL with a password makes the user's file private: %s", async (words, isPrivate) => {
  const ship = writer({ [USER]: "" });
  const mode = () => statSync(`${ship.dir}/${USER}`).mode & 0o777;
  const before = mode();
  await ship(`config set ${words}`);
  expect(mode()).toBe(isPrivate ? 0o600 : before);
});

test("a password in a project's file gets a warning", async () => {
  const { stderr } = await writer()("config set region https://me:pw@a.example --project");
  expect(stderr).toBe("warning: region holds a password, and a project's file is shared\n");
});

test.each([
  ['{\n  "retries": 1,\n}\n', '{\n  "retries": 1,\n  "region": "a",\n}\n'],
  ["", "region: a\n"],
])("a file with no extension keeps the syntax of %j", async (before, after) => {
  const ship = writer({ "repo/.shiprc": before }, { discover: { files: [".shiprc"] } });
  await ship("config set region a --project");
  expect(ship.file("repo/.shiprc")).toBe(after);
});
