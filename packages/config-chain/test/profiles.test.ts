import { command, flag } from "@bunting/core";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { deployTool } from "./deploy.js";

const ON = { extends: true, profiles: true };
const FILES = {
  "repo/.ship.toml": `extends = "base.yaml"
profile = "staging"
region = "us"

[serve]
port = 1

[profiles.staging]
retries = 2

[profiles.production]
region = "eu"
serve.port = 443

[profiles."eu.west"]
db.host = "west"
`,
  "repo/base.yaml": "retries: 1\nprofiles:\n  staging:\n    region: base\n    db: { host: stage }\n  eu:\n",
};
const ship = deployTool(FILES, ON);
const withFile = (text: string) => deployTool({ "repo/.ship.yaml": text }, ON);

test("a profile lies over the rest of its own file, and below a higher file", async () => {
  expect(await ship()).toMatchObject({
    stderr: "",
    flags: { region: "us", retries: 2, db: { host: "stage" } },
    origins: { retries: { name: "/repo/.ship.toml", line: 9, section: "profiles.staging" } },
  });
});

test("the flag and the variable beat the key, and a profile holds command sections", async () => {
  const flags = { region: "eu", retries: 1, port: 443 };
  expect(await ship("serve --profile production")).toMatchObject({ flags });
  expect(await ship("serve", { env: { SHIP_PROFILE: "production" } })).toMatchObject({ flags });
});

test("a name may hold a dot, and a profile may be empty", async () => {
  expect((await ship("--profile eu.west")).flags.db).toEqual({ host: "west" });
  expect((await ship("--profile eu")).flags.db).toEqual({});
});

test("while they are off, there is no flag, and the keys are like any others", async () => {
  const run = deployTool({ "repo/.ship.yaml": "profile: a\nprofiles: { a: { region: eu } }" }, {});
  expect((await run()).stderr).toMatch(/unknown key "profile".*unknown key "profiles.a.region"/s);
  expect((await run("--profile a")).error).toContain("unknown flag --profile");
});

test("a program's own flag picks, and its default gives way to the key", async () => {
  const program = command({
    name: "ship",
    flags: { profile: flag.string({ default: "dev" }), region: flag.string() },
    run: ({ flags, stdout }) => void stdout.write(`${flags.profile} ${flags.region}`),
  });
  const profiles = "profiles: { dev: { region: d }, live: { region: l } }";
  const output = async (text: string) => (await deployTool({ "repo/.ship.yaml": text }, ON, program)()).stdout;
  const outputs = await Promise.all([profiles, `profile: live\n${profiles}`, "region: r"].map(output));
  expect(outputs).toEqual(["dev d", "live l", "dev r"]);
});

test("a deploy tool's routes keep their types and lines in a profile, and a merged list has each layer once", async () => {
  const program = command({
    name: "ship",
    flags: {
      routes: flag.data(z.array(z.object({ pattern: z.string(), custom: z.boolean().optional() }))),
      tags: flag.string({ multiple: true, merge: true }),
    },
    run: ({ flags, stdout }) => void stdout.write(JSON.stringify({ flags })),
  });
  const toml = `extends = ["base.yaml", "./base.yaml"]
tags = ["top"]
[[routes]]
pattern = "dev.example.com/*"
[profiles.live]
tags = ["live"]
[[profiles.live.routes]]
pattern = "example.com/*"
custom = true
[[profiles.beta.routes]]
pattern = "beta.example.com/*"
custom = "yes"`;
  const run = deployTool({ "repo/.ship.toml": toml, "repo/base.yaml": "tags: [base]" }, ON, program);
  const flags = { routes: [{ pattern: "example.com/*", custom: true }], tags: ["base", "top", "live"] };
  expect((await run("--profile live")).flags).toEqual({ ...flags, profile: "live" });
  expect((await run("config check")).error).toMatch(/^\/repo\/.ship.toml:12:1: .*routes\[0\].custom/);
});

describe("bad input", () => {
  test.each([
    ["prodcution", 'did you mean "production"?'],
    ["prod", 'did you mean "production"?'],
    ["qa", 'expected one of "staging", "production", "eu.west", "eu"'],
    ["__proto__", "expected one of"],
  ])("--profile %s", async (name, hint) => {
    const { exitCode, error } = await ship(`--profile ${name}`);
    expect([exitCode, error]).toEqual([2, expect.stringContaining(`unknown profile "${name}"; ${hint}`)]);
  });

  test("a profile where there is no file", async () => {
    expect((await deployTool({}, ON)("--profile a")).error).toContain('no config file has any under "profiles"');
  });

  test.each([
    ["\nprofile: stagign\nprofiles: { staging: {} }", '2:1: unknown profile "stagign"; did you mean "staging"?'],
    ["profile: [a]", '1:1: "profile" takes the name of one profile'],
    ["profile: { a: { region: eu } }", '1:1: "profile" takes the name of one profile'],
    ["profiles: [a]", '1:1: "profiles" takes a table of settings for each name'],
    ["profiles:\n  a: eu", '2:3: the profile "a" must be a table of settings'],
    ["profiles:\n  a:\n    extends: b.yaml", '3:5: "extends" has no effect inside a profile'],
    ["profiles:\n  unused:\n    regoin: eu", '3:5: unknown key "regoin"; did you mean "region"?'],
  ])("%j", async (text, message) => {
    const { exitCode, error } = await withFile(text)();
    expect([exitCode, error]).toEqual([2, expect.stringContaining(`/repo/.ship.yaml:${message}`)]);
  });

  test("a broken file is the only error, since it may hold the profile", async () => {
    expect((await withFile("a: [")("--profile a")).stderr.match(/^error/gm)).toHaveLength(1);
  });
});

describe("the config command", () => {
  test("explain names the profile, who picked it, and the files that were extended", async () => {
    const { stdout } = await ship("config explain");
    expect(stdout).toMatch(/^retries +2 +\.\/.ship.toml:9 \(profiles.staging\)$/m);
    expect(stdout).toContain("Profile: staging, picked by ./.ship.toml:2\nOther profiles: production, eu.west, eu\n");
    expect(stdout).toContain("found    ./base.yaml (extended by ./.ship.toml:1)\n");
    expect(stdout).not.toContain("(profiles)");
    expect((await ship("config explain --json --profile eu")).profile).toEqual({
      name: "eu",
      origin: { kind: "argv", name: "--profile" },
      available: ["staging", "production", "eu.west", "eu"],
    });
  });

  test("explain has no more in its JSON for a program without them", async () => {
    const { stdout } = await deployTool({ "repo/.ship.yaml": "region: eu" }, {})("config explain --json");
    expect(stdout).not.toMatch(/profile|section|extendedBy|trusted/);
  });

  test("check finds the bad values of every profile, each once", async () => {
    expect(await ship("config check")).toMatchObject({ stdout: "No problems in ./.ship.toml, ./base.yaml\n" });
    const run = withFile("out: [a]\nprofiles:\n  a: { retries: x }\n  b:\n    serve: { port: y }");
    const { exitCode, problems } = await run("config check --json");
    expect([exitCode, problems.map(({ origin }) => origin.line)]).toEqual([2, [1, 3, 5]]);
  });
});
