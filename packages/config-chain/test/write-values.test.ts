import { statSync } from "node:fs";
import { command, flag, withBatteries } from "@bunting/cli";
import { writeConfig } from "@bunting/cli/config-write";
import { runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { PROJECT, USER, writer } from "./writer.js";

describe.each(["yaml", "json", "toml"])("in %s", (extension) => {
  test.each([
    ["region 007", { region: "007" }],
    ["region true", { region: "true" }],
    ["region -", { region: "-" }],
    ["region --wide", { region: "--wide" }],
    ["region -- --project", { region: "--project" }],
    ["retries -5", { retries: -5 }],
    ["big 9007199254740993", { big: "9007199254740993n" }],
    ["color yes", { color: true }],
    ["wait 1h30m", { wait: 5_400_000 }],
    ["tags a,b 1", { tags: ["a", "b", "1"] }],
    ["tags -- -r --x", { tags: ["-r", "--x"] }],
    ["env A=1 b.c=x=y", { env: { A: "1", "b.c": "x=y" } }],
    ["env.a.B 007", { env: { "a.B": "007" } }],
    ["env.file x", { env: { file: "x" } }],
    ["env-file x", { envFile: "x", env: {} }],
    ["size 007 2", { size: ["007", 2] }],
    ['routes [{"zone":"1","weight":1}]', { routes: [{ zone: "1", weight: 1 }] }],
    ["sourcemap false", { sourcemap: false }],
    ["db.maxIdle 3", { db: { maxIdle: 3 } }],
    ["threads 4", { jobs: 4 }],
  ])("set %s reads back", async (words, values) => {
    const ship = writer({ [USER.replace("yaml", extension)]: extension === "json" ? "{}\n" : "" });
    expect(await ship(`config set ${words}`)).toMatchObject({ exitCode: 0, stderr: "" });
    expect(await ship.values()).toMatchObject(values);
    expect((await ship("config check")).exitCode).toBe(0);
  });
});

test("values are written with their types, in a new file and a private folder", async () => {
  const ship = writer();
  expect((await ship("config set retries 0x10")).stdout).toBe(`Set retries in /${USER}\n`);
  for (const words of ["region 007", "ratio 1.50", "color on", "wait 90s", "serve.port 81", "list.owner me"]) {
    await ship(`config set ${words}`);
  }
  expect(ship.file()).toBe(
    'retries: 16\nregion: "007"\nratio: 1.50\ncolor: true\nwait: 90s\nserve:\n  port: 81\nlist:\n  owner: me\n',
  );
  expect(statSync(`${ship.dir}/home/.config/ship`).mode & 0o777).toBe(0o700);
  expect((await ship("config set retries 16")).stdout).toBe(`retries already has that value in /${USER}\n`);
});

test.each([
  ["dist --project", PROJECT, "web/dist"],
  [".. --project", PROJECT, "."],
  ["../~ --project", PROJECT, "./~"],
  ["~/x --project", PROJECT, "~/x"],
  ["dist", USER, "/repo/web/dist"],
])("the path %s means the same from its file", async (words, file, written) => {
  const ship = writer({ [PROJECT]: "", "repo/web/.keep": "" });
  await ship(`config set out ${words}`, { cwd: "repo/web" });
  expect(ship.file(file)?.replace(ship.dir, "").replaceAll('"', "")).toBe(`out: ${written}\n`);
});

test.each([
  ["retries x", /invalid value "x" for --retries: expected an integer/],
  ["retries 13", /it is unlucky/],
  ["retries", /missing a value for retries/],
  ["retries 1 2", /takes one value/],
  ["retires 1", /unknown key "retires"; did you mean "retries"\?/],
  ["serv.port 1", /did you mean "serve.port"\?/],
  ["serve 1", /it names a command/],
  ["db 1", /it is a group/],
  ["routes.0 1", /only a whole setting/],
  ['routes [{"zone":1}]', /zone/],
  ["size a", /expected 2 values/],
  ["env A", /key=value/],
  ["force true", /force cannot be set in config/],
  ["config x", /config cannot be set in config/],
  ["api-url https://a.example --project", /only in a trusted file/],
  ["token x --project", /is secret/],
  ["token x --config .ship.yaml", /is secret/],
  ["format table", /"text" or "json".*use list.format/],
  ["tags a --projcet", /looks like a flag/],
  ["tags a -r b", /-r would be taken for a flag/],
  ["region x --project --config a.yaml", /cannot be the project's too/],
  ["region x --config=", /expected a path/],
])("set %s is refused, and nothing is made", async (words, reason) => {
  const ship = writer();
  expect(await ship(`config set ${words}`)).toMatchObject({ exitCode: 2, error: expect.stringMatching(reason) });
  expect([ship.file("home"), ship.file(PROJECT)]).toEqual([undefined, undefined]);
});

test("a map's validate sees its other entries", async () => {
  const ship = writer({ [USER]: "env: { A: 1, B: 2 }\n" });
  expect((await ship("config set env.C 3")).error).toMatch("at most two");
  expect((await ship("config set env.B 3")).exitCode).toBe(0);
});

describe("a secret", () => {
  test("comes from standard input, makes its file private, and is printed only on request", async () => {
    const ship = writer({ [USER]: "# mine\n" });
    expect(await ship("config set token -", { stdin: "hunter2\r\n" })).toMatchObject({ exitCode: 0, stderr: "" });
    expect(statSync(`${ship.dir}/${USER}`).mode & 0o777).toBe(0o600);
    expect(await ship("config get token")).toMatchObject({
      exitCode: 2,
      stdout: "",
      error: expect.stringMatching("--reveal"),
    });
    expect((await ship("config get token --reveal")).stdout).toBe("hunter2\n");
    expect((await ship("config set token -", { stdin: "\n" })).error).toMatch("standard input is empty");
    expect(ship.file()).toBe("# mine\ntoken: hunter2\n");
  });

  test("makes its file private though it is there already", async () => {
    const ship = writer({ [USER]: "token: abc\n" });
    await ship("config set token abc");
    expect(statSync(`${ship.dir}/${USER}`).mode & 0o777).toBe(0o600);
  });

  test.each([
    "token hunter2",
    "tokne hunter2",
    "tokne --hunter2",
    "token=hunter2",
    "--token=hunter2",
    "tokne:hunter2",
    "token badhunter2",
    "token hunter2 hunter2",
    "token hunter2 --project",
    "token hunter2 --config -",
    "token hunter2 --config a.ini",
  ])("is in no output of set %s", async (words) => {
    const { stdout, stderr } = await writer()(`config set ${words}`);
    expect(stdout + stderr).toMatch(/^(Set|error)/);
    expect(stdout + stderr).not.toContain("hunter2");
  });

  test("in a URL is printed only on request", async () => {
    const ship = writer({ [USER]: "api-url: https://me:pw@a.example\n" });
    expect((await ship("config get api-url")).error).toMatch("--reveal");
  });
});

describe("get", () => {
  const ship = writer({
    [USER]:
      "region: eu\nwait: 90s\ntags: [a, b]\nenv: {A: 1}\nsize: [a, 1]\nratio: x\nserve: {region: us}\nroutes: [zone: a]\n",
  });

  test.each([
    ["region", "eu\n"],
    ["serve.region", "us\n"],
    ["port", "80\n"],
    ["wait", "90s\n"],
    ["tags", "a\nb\n"],
    ["env", "A=1\n"],
    ["env.A", "1\n"],
    ["size", "a 1\n"],
    ["routes", '[{"zone":"a"}]\n'],
    ["region --region asia", "asia\n"],
  ])("%s prints the value in effect", async (words, stdout) => {
    expect(await ship(`config get ${words}`)).toMatchObject({ exitCode: 0, stdout, stderr: "" });
  });

  test.each(["out", "env.B", "env.constructor"])("%s has none, and exits with 1", async (key) => {
    expect(await ship(`config get ${key}`)).toMatchObject({ exitCode: 1, stdout: "", stderr: "" });
  });

  test("gives no value that a run would not have", async () => {
    expect((await ship("config get ratio")).error).toMatch(/config.yaml:6:1: invalid value/);
    expect((await ship("config get format")).error).toMatch("ask for serve.format or list.format");
    expect((await writer({ [USER]: "a: [" })("config get retries")).error).toMatch("invalid YAML");
  });
});

describe("writeConfig", () => {
  test("writes several values of their own types at once, and tells the file beforehand", async () => {
    const ship = writer({ [USER]: "region: eu # mine\n" });
    const values = {
      wait: 1500,
      tags: ["a,b"],
      env: { A: 1 },
      routes: [{ zone: "a" }],
      "api-url": new URL("https://a.example"),
    };
    const { stdout } = await ship.handler({ ...values, region: undefined, token: "-", "serve.port": 81 });
    expect(JSON.parse(stdout)).toEqual([
      { path: `/${USER}`, exists: true },
      { path: `/${USER}`, changed: true },
    ]);
    const { "api-url": _, ...plain } = values;
    expect(await ship.values("serve")).toMatchObject({
      ...plain,
      env: { A: "1" },
      apiUrl: "https://a.example/",
      token: "-",
      port: 81,
    });
    expect(ship.file()).toContain("# mine");
    expect(ship.file()).not.toContain("region");
  });

  test("makes a project's file", async () => {
    const ship = writer();
    const { stdout } = await ship.handler({ region: "eu", tags: [] }, { project: true });
    expect(JSON.parse(stdout)[0]).toEqual({ path: `/${PROJECT}`, exists: false });
    expect(ship.file(PROJECT)).toBe("region: eu\ntags: []\n");
  });

  test.each([{ retries: 13 }, { log: "x" }, { out: null }, { routes: [{ zone: "a", more: () => {} }] }])(
    "writes none if %o is refused",
    async (values) => {
      const ship = writer({ [USER]: "log: { level: info }\n" });
      expect((await ship.handler({ region: "eu", ...values })).exitCode).toBe(2);
      expect(ship.file()).toBe("log: { level: info }\n");
    },
  );
});

describe("keys that several commands share", () => {
  const { dir, file } = writer({ ".app.yaml": "key: hunter2\nbuild:\n  fast: true\n" });
  const root = command({
    name: "app",
    flags: { build: flag.string() },
    commands: {
      push: command({ flags: { key: flag.string({ secret: true }), id: flag.int() }, run() {} }),
      build: command({ flags: { key: flag.string(), fast: flag.boolean(), id: flag.string() }, run() {} }),
      save: command({ run: (input) => writeConfig(input, { id: "007" }), output: () => "" }),
    },
  });
  const run = (line: string) =>
    runCommand(withBatteries(root, { writeConfig: true }), line.split(" "), { cwd: dir, env: { HOME: dir } });

  test("a value that is secret to one is secret to all", async () => {
    expect(await run("config get build.key")).toMatchObject({ exitCode: 2, stdout: "" });
  });

  test("a command's section is not lost to a flag of its name", async () => {
    expect((await run("config set build x --project")).stderr).toMatch("holds other settings");
    expect((await run("config unset build --project")).stdout).toMatch("is not set");
    expect(file(".app.yaml")).toContain("fast: true");
  });

  test("text is written for flags of two types, and a handler's warning is JSON under --json", async () => {
    await run("config set build.id 1");
    expect(JSON.parse((await run("save --json")).stderr).warning.message).toMatch("no effect for build");
    expect(file(".config/app/config.yaml")).toContain('\nid: "007"\n');
  });

  test.each(["confg set key hunter2", "config st key hunter2"])("%s does not repeat the value", async (line) => {
    expect((await run(line)).stderr).toMatch(/^error: (?![\s\S]*hunter2)/);
  });
});
