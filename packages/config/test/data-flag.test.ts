import { atKey, section } from "@bunting/config";
import { chain, withProfile } from "@bunting/config-chain";
import { fromHcl } from "@bunting/config-hcl";
import { fromJson } from "@bunting/config-json";
import { fromToml } from "@bunting/config-toml";
import { fromYaml } from "@bunting/config-yaml";
import { flag } from "@bunting/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { read } from "./support.js";

const routes = z.array(z.object({ zone: z.string(), port: z.number(), tls: z.boolean().optional() }));
const limits = z.object({ "max.Size": z.number(), codes: z.array(z.number()) });
const flags = { routes: flag.data(routes), limits: flag.data(limits), name: flag.string() };

const JSON_TEXT = `{
  "limits": { "max.Size": 10, "codes": [
    404] },
  "routes": [
    { "zone": "007", "port": 80, "tls": false },
    {
      "zone": "eu",
      "port": 443
    }
  ]
}`;
const YAML_TEXT = `limits:
  max.Size: 10
  codes:
    - 404
routes:
  - { zone: "007", port: 80, tls: false }
  - zone: "eu"
    port: 443`;
const TOML_TEXT = `limits."max.Size" = 10
limits.codes = [
  404]
[[routes]]
zone = "007"
port = 80
tls = false
[[routes]]
zone = "eu"
port = 443`;
const HCL_TEXT = `limits {
  "max.Size" = 10
  codes = [
    404]
}
routes = [
  { zone = "007", port = 80, tls = false },
  {
    zone = "eu"
    port = 443
  },
]`;

describe.each([
  ["JSON", fromJson, JSON_TEXT, { code: 3, route: 6, zone: 7 }],
  ["YAML", fromYaml, YAML_TEXT, { code: 4, route: 7, zone: 7 }],
  ["TOML", fromToml, TOML_TEXT, { code: 3, route: 8, zone: 9 }],
  ["HCL", fromHcl, HCL_TEXT, { code: 4, route: 8, zone: 9 }],
])("a data flag in %s", (_, from, text, lines) => {
  const expected = {
    limits: { "max.Size": 10, codes: [404] },
    routes: [
      { zone: "007", port: 80, tls: false },
      { zone: "eu", port: 443 },
    ],
  };

  test("gets typed data, and no key inside it is unknown", async () => {
    expect(await read(from(text), flags)).toMatchObject({ flags: expected, exitCode: 0, stderr: "" });
  });

  test("gets the same from a source of its own", async () => {
    const own = { other: flag.data(limits, { sources: [atKey("limits", from(text))] }) };
    expect(await read(fromJson(""), own)).toMatchObject({ flags: { other: expected.limits }, stderr: "" });
  });

  test.each([
    ["a member of the wrong type", text.replace('"eu"', "7"), "routes[1].zone", lines.zone],
    ["an item of the wrong type", text.replace("404", '"404"'), "limits.codes[0]", lines.code],
    ["a missing member", text.replace(/port(\W+443)/, "prot$1"), "routes[1].port", lines.route],
  ])("names %s with its line", async (_, faulty, member, line) => {
    const { exitCode, stderr } = await read(from(faulty, { name: "file" }), flags);
    expect([exitCode, /file:(\d+)/.exec(stderr)?.[1]]).toEqual([2, `${line}`]);
    expect(stderr).toContain(member);
  });
});

test.each([
  ["JSON", fromJson('{ "v": {\n"a": null, "b": {}, "c": [null] } }')],
  ["YAML", fromYaml("v:\n  a:\n  b: {}\n  c: [~]")],
  ["HCL", fromHcl("v {\n  a = null\n  b {}\n  c = [null]\n}")],
])("a null inside a data flag's value in %s stays, with no warning", async (_, config) => {
  const { flags, stderr } = await read(config, { v: flag.data(z.unknown()) });
  expect([flags, stderr]).toEqual([{ v: { a: null, b: {}, c: [null] } }, ""]);
});

test("a key inside a data flag's value does not set a flag that it happens to spell", async () => {
  const both = { db: flag.data(z.unknown()), dbHost: flag.string() };
  expect((await read(fromYaml("db:\n  host: a"), both)).flags).toEqual({ db: { host: "a" } });
});

test("a dotted key beside a data flag's value is reported, as it is no part of it", async () => {
  const { stderr } = await read(fromYaml("v:\n  a: 1\nv.b: 2"), { v: flag.data(z.unknown()) });
  expect(stderr).toContain('write the keys of "v" in a table below it');
});

test.each([
  ["section", "app", (text: string) => section("app", fromYaml(text))],
  ["a profile", "profiles.ci", (text: string) => withProfile("ci", fromYaml(text))],
  ["a chain", "serve", (text: string) => chain(fromJson(""), fromYaml(text))],
])("types and lines come through %s", async (_, key, wrap) => {
  const numbers = { v: flag.data(z.array(z.number())) };
  const run = (item: string) => read(wrap(`${key}:\n  v:\n    - 1\n    - ${item}`), numbers, { argv: ["serve"] });
  expect((await run("2")).flags).toEqual({ v: [1, 2] });
  expect((await run('"2"')).stderr).toContain("YAML text:4");
});
