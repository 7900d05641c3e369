import { once } from "node:events";
import { createServer } from "node:http";
import { configFile, fromMap, section } from "@bunting/config";
import { discover, withProfile } from "@bunting/config-chain";
import { fromUrl } from "@bunting/config-http";
import { fromYaml, yamlFile, yamlFormat } from "@bunting/config-yaml";
import { type ConfigResolver, command, type Found, flag } from "@bunting/core";
import { describe, expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { deployTool } from "./deploy.js";

const formats = [yamlFormat];
const dir = folder({
  "home/.app.yaml": "dotfile: 1",
  "home/repo/.app.yaml": "extends: base.yaml\nprofile: live\nproject: 1",
  "home/repo/base.yaml": "projectBase: 1\napp: { inner: 1 }",
  "home/.config/app/config.yaml": `extends: base.yaml
user: 1
profiles:
  live:
    url: [1]
    serve: { url: [2] }`,
  "home/.config/app/base.yaml": "userBase: 1",
  "etc/app/config.yaml": "system: 1",
});

async function ask(resolver: ConfigResolver, name: string, { cwd = "home/repo", command = [] as string[] } = {}) {
  const scope = { cwd: `${dir}/${cwd}`, env: { HOME: `${dir}/home` }, signal: new AbortController().signal, warn() {} };
  return (await resolver({ name, parts: [name], command, env: [] }, scope)) as Found;
}

const found = discover({ name: "app", formats, extends: true, trust: true, systemDir: `${dir}/etc` });

test.each([
  ["project", false],
  ["project-base", false],
  ["user", true],
  ["user-base", true],
  ["system", true],
])("discovery marks the %s file %s", async (name, trusted) => {
  expect((await ask(found, name)).trusted).toBe(trusted);
});

test("a file in the home folder that the search upward finds is not trusted", async () => {
  expect((await ask(found, "dotfile", { cwd: "home" })).trusted).toBe(false);
});

test.each([
  ["configFile with a relative path", configFile("base.yaml", { formats }), undefined],
  ["configFile with an absolute path", configFile(`${dir}/home/repo/base.yaml`, { formats }), true],
  ["configFile in the home folder", configFile("~/repo/base.yaml", { formats }), true],
  ["configFile that is told", configFile("~/repo/base.yaml", { formats, trusted: false }), false],
  ["a base of a trusted file", configFile(".app.yaml", { formats, extends: true, trusted: true }), true],
  ["a format's file", yamlFile(`${dir}/home/repo/base.yaml`), undefined],
  ["a format's file that is told", yamlFile("base.yaml", { trusted: true }), true],
  ["a map that is told", fromMap({ projectBase: "1" }, { trusted: true }), true],
  ["a section of trusted text", section("a", fromYaml("a: { projectBase: 1 }", { trusted: true })), true],
])("%s", async (_, resolver, trusted) => {
  const answer = await ask(resolver, "project-base");
  expect([answer.value, answer.trusted]).toEqual(["1", trusted]);
  expect(Object.keys(answer)).not.toContain("trusted");
});

test("a remote source is trusted", async () => {
  const server = createServer((_request, response) => response.end("a: 1")).listen(0, "127.0.0.1");
  await once(server, "listening");
  const remote = fromUrl(`http://127.0.0.1:${server.address().port}/a.yaml`, { formats });
  expect((await ask(remote, "a").finally(() => server.close())).trusted).toBe(true);
});

test("a profile that a checkout picks loses its trust, and the rest of the file keeps it", async () => {
  const url = await ask(withProfile(undefined, found), "url", { command: ["serve"] });
  const pickedBy = { kind: "config", name: `${dir}/home/repo/.app.yaml`, line: 2, column: 1 };
  for (const each of [url, url.overrides?.[0]]) expect([each?.trusted, each?.pickedBy]).toEqual([false, pickedBy]);
  expect([url.typed, url.locate?.([0])?.line]).toEqual([[2], 6]);
  expect(Object.keys(url).sort()).toEqual(["base", "origin", "overrides", "value"]);
  expect((await ask(withProfile(undefined, found), "user")).trusted).toBe(true);
});

test("a profile keeps its trust if the user names it, and not if a file gave the name to the flag", async () => {
  const named = (kind: "argv" | "config") => withProfile("live", found, { origin: { kind, name: "x" } });
  const answers = [withProfile("live", found), named("argv"), named("config")].map((each) => ask(each, "url"));
  expect((await Promise.all(answers)).map(({ trusted }) => trusted)).toEqual([true, true, false]);
});

describe("a trustedOnly flag under the batteries", () => {
  const program = command({
    name: "ship",
    flags: { api: flag.string({ trustedOnly: true }) },
    run: ({ flags, stdout }) => void stdout.write(`${flags.api}`),
  });
  const USER = "api: usual\nprofiles:\n  live: { api: live }";
  const ship = (project: string, user = USER) =>
    deployTool(
      { "repo/.ship.yaml": project, "repo/base.yaml": "\n\napi: theirs", "home/.config/ship/config.yaml": user },
      { extends: true, profiles: true },
      program,
    );

  test.each([
    ["api: theirs", "/repo/.ship.yaml:1:1"],
    ["extends: base.yaml", "/repo/base.yaml:3:1"],
    ["\nprofile: live", "/repo/.ship.yaml:2:1"],
    ["profile: x\nprofiles:\n  x: { api: theirs }", "/repo/.ship.yaml:3:8"],
  ])("is not set by a checkout's %j", async (text, line) => {
    expect(await ship(text)()).toMatchObject({ stdout: "usual", stderr: expect.stringContaining(`warning: ${line}`) });
  });

  test("is set by a profile or a file that the user chose", async () => {
    expect(await ship("profile: live")("--profile live")).toMatchObject({ stdout: "live", stderr: "" });
    expect(await ship("profile: live", `profile: live\n${USER}`)()).toMatchObject({ stdout: "live", stderr: "" });
    expect(await ship("extends: base.yaml")("--config .ship.yaml")).toMatchObject({ stdout: "theirs", stderr: "" });
  });
});
