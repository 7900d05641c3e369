import { documentResolver, fromMap, parseDocument, section } from "@bunting/config";
import { chain } from "@bunting/config-chain";
import { jsFormat } from "@bunting/config-js";
import { fromJson } from "@bunting/config-json";
import { fromToml } from "@bunting/config-toml";
import { fromYaml, yamlFormat } from "@bunting/config-yaml";
import { flag } from "@bunting/core";
import { describe, expect, test, vi } from "vitest";
import { read } from "../../config/test/support.js";
import { deployTool } from "./deploy.js";

const manifest = (more: object) => JSON.stringify({ name: "web", version: "1.0.0", ...more }, null, 2);

describe("section", () => {
  const flags = { port: flag.int(), name: flag.string() };

  test.each([
    ["nested tables", fromToml('name = "x"\n[tool.app]\nport = 1\n[tool.app.serve]\nport = 2')],
    ["dotted keys", fromJson('{ "name": "x", "tool.app.port": 1, "tool": { "app.serve": { "port": 2 } } }')],
    ["data", fromMap({ name: "x", tool: { app: { port: 1, serve: { port: 2 } } } })],
    ["a chain", chain(fromYaml("name: x"), fromYaml("tool: { app: { port: 1, serve: { port: 2 } } }"))],
    ["a resolver of one's own", ({ name }) => ({ name: "x", "tool-app-port": "1", "tool-app-serve-port": "2" })[name]],
  ])("reads one table of %s, with its command sections", async (_, source) => {
    expect((await read(section("tool.app", source), flags)).flags).toEqual({ port: 1 });
    expect((await read(section("tool.app", source), flags, { argv: ["serve"] })).flags).toEqual({ port: 2 });
  });

  test("loads a source once, however many of its tables are read", async () => {
    const load = vi.fn(() => parseDocument(yamlFormat, "a: { port: 1 }\nb: { name: x }", "a"));
    const source = documentResolver(load);
    const config = chain(section("a", source), section("b", source));
    expect([(await read(config, flags)).flags, load.mock.calls.length]).toEqual([{ port: 1, name: "x" }, 1]);
  });

  test("checks only the table's keys, and keeps their lines", async () => {
    const source = fromYaml("nmae: x\napp:\n  port: 1\n  nmae: y", { name: "a.yaml" });
    const { origins, stderr } = await read(section("app", source), flags);
    expect(origins.port).toEqual({ kind: "config", name: "a.yaml", line: 3, column: 3, section: "app" });
    expect(stderr).toBe('warning: a.yaml:4:3: unknown key "nmae"; did you mean "name"?\n');
  });

  test.each([
    ['{ "app": "app.json" }', 'a:1:3: expected keys with values under "app", not a single value'],
    ['{ "app": {}, "app": {} }', 'a:1:14: the key "app" is repeated; it is first at a:1:3'],
  ])("refuses %s", async (text, message) => {
    expect((await read(section("app", fromJson(text, { name: "a" })), flags)).stderr).toContain(message);
  });
});

describe("discovery", () => {
  const options = { extends: true, discover: { files: [".shiprc", "config/ship.toml"], packageKey: "ship" } };
  const ALL = [
    ["repo/.ship.yaml", "region: usual"],
    ["repo/.shiprc", '{ "region": "rc" }'],
    ["repo/config/ship.toml", 'region = "toml"'],
    ["repo/package.json", manifest({ ship: { region: "package" } })],
  ];

  test.each(["usual", "rc", "toml", "package"].map((region, at) => [region, at] as const))(
    "prefers the %s file to those after it",
    async (region, at) => {
      const run = deployTool(Object.fromEntries(ALL.slice(at)), options);
      expect(await run()).toMatchObject({ flags: { region }, stderr: "" });
    },
  );

  test("passes a package.json that lacks the key, and stops at one that has it", async () => {
    const files = {
      ".ship.yaml": "retries: 9",
      "repo/package.json": manifest({ ship: { out: "dist" } }),
      "repo/web/package.json": manifest({}),
    };
    expect(await deployTool(files, options)("", { cwd: "repo/web" })).toMatchObject({
      flags: { out: "/repo/dist", retries: 0 },
      origins: { out: { name: "/repo/package.json", line: 5, section: "ship" } },
    });
  });

  test("reads the key of a package.json that is extended or given, and says if there is none", async () => {
    const run = deployTool(
      {
        "repo/package.json": manifest({ ship: { region: "eu" } }),
        "repo/web/package.json": manifest({ ship: { extends: "../package.json" } }),
        "repo/api/package.json": manifest({}),
        "repo/api/.ship.yaml": "extends: package.json",
      },
      options,
    );
    expect((await run("", { cwd: "repo/web" })).flags.region).toBe("eu");
    expect((await run("--config package.json")).flags.region).toBe("eu");
    expect((await run("--config api/package.json")).error).toBe('api/package.json: this config file has no key "ship"');
    expect((await run("--config api/.ship.yaml")).error).toBe(
      'api/.ship.yaml:1:1: cannot extend api/package.json: it has no key "ship"',
    );
  });

  test("reports a broken package.json", async () => {
    const { exitCode, error } = await deployTool({ "repo/package.json": "{\n  name }" }, options)();
    expect([exitCode, error]).toEqual([2, expect.stringContaining("/repo/package.json:2:3: invalid JSON")]);
  });

  test("with a section, passes a file that other tools alone use", async () => {
    const files = {
      "repo/pyproject.toml": '[project]\nname = "x"\n[tool.ship]\nregion = "eu"',
      "repo/lib/pyproject.toml": "[tool.black]\nline-length = 100",
      "home/.config/ship/config.yaml": "tool: { ship: { retries: 2 } }",
    };
    const run = deployTool(files, { discover: { files: ["pyproject.toml"], section: "tool.ship" } });
    expect(await run("", { cwd: "repo/lib" })).toMatchObject({ flags: { region: "eu", retries: 2 }, stderr: "" });
  });
});

test("a TypeScript file with plugins is found by name, extends other formats and holds profiles", async () => {
  const files = {
    "repo/ship.config.ts": `const retries: number = 4;
      export default { extends: ["./base.cjs", "./base.toml"], profiles: { ci: { retries, "x-plugins": [{ test: /a/ }] } } };`,
    "repo/base.cjs": 'module.exports = () => ({ region: "eu" });',
    "repo/base.toml": 'extends = "base.cjs"\nout = "dist"',
  };
  const discover = { files: ["ship.config.ts"] };
  const run = deployTool(files, { formats: [jsFormat], extends: true, profiles: true, discover });
  expect(await run("--profile ci")).toMatchObject({
    stderr: "",
    flags: { retries: 4, region: "eu", out: "/repo/dist" },
    origins: { retries: { name: "/repo/ship.config.ts", section: "profiles.ci" } },
  });
  expect((await run("config check")).exitCode).toBe(0);
});
