import { fromYaml } from "@bunting/config-yaml";
import { type ConfigResolver, command, flag, lazy } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";

function program(config: ConfigResolver, unknownKeys?: "error" | "ignore") {
  const loaded: string[] = [];
  const load = () => {
    loaded.push("export");
    return command({ flags: { sort: flag.string(), limit: flag.int() }, run() {} });
  };
  const root = command({
    name: "app",
    unknownKeys,
    flags: {
      db: flag.group({ host: flag.string() }),
      verbose: flag.boolean({ short: "v", aliases: ["loud"] }),
      labels: flag.map(),
      force: flag.boolean({ config: false }),
      workers: flag.int({ local: true }),
    },
    config: () => config,
    commands: {
      serve: command({ aliases: ["up"], flags: { port: flag.int() }, run() {} }),
      export: lazy(load),
      plugin: command({ unknownKeys: "ignore", run() {} }),
    },
  });
  return { root, loaded };
}

async function serve(text: string, unknownKeys?: "error" | "ignore") {
  const { root, loaded } = program(fromYaml(text, { name: "f" }), unknownKeys);
  return { ...(await runCommand(root, ["serve"])), loaded };
}

test.each([
  ["\nprot: 1", 'f:2:1: unknown key "prot"; did you mean "port"?'],
  ["db: {hots: h}", 'f:1:6: unknown key "db.hots"; did you mean "db.host"?'],
  ["serve: {prot: 1}", 'f:1:9: unknown key "serve.prot"; did you mean "serve.port"?'],
  ["sevre: {port: 1}", 'f:1:9: unknown key "sevre.port"; did you mean "serve.port"?'],
  ["lables: {a: b}", 'f:1:10: unknown key "lables.a"; did you mean "labels"?'],
  ["loud: true", 'f:1:1: unknown key "loud"; that name is for the command line, and the key is "verbose"'],
  ["v: true", 'f:1:1: unknown key "v"; that name is for the command line, and the key is "verbose"'],
  [
    "serve: {Loud: true}",
    'f:1:9: unknown key "serve.Loud"; that name is for the command line, and the key is "serve.verbose"',
  ],
  ["up: {port: 1}", 'f:1:6: unknown key "up.port"; did you mean "serve.port"?'],
  ["verbaze: 1", 'f:1:1: unknown key "verbaze"; did you mean "verbose"?'],
  ["force: true", 'f:1:1: the key "force" has no effect: --force cannot be set in config'],
  ["db: h", 'f:1:1: the key "db" has no effect: it is a group, with keys such as "db.host"'],
  ["serve: 1", `f:1:1: the key "serve" has no effect: it names a command, so it must hold that command's keys`],
  ["labels.a: b", 'f:1:1: the key "labels.a" has no effect: write the keys of "labels" in a table below it'],
  ["db: {host:hunter2}", 'f:1:6: the key "db.host:..." has no effect: put ": " between a key and its value'],
])("warns of %j", async (text, warning) => {
  expect(await serve(text)).toMatchObject({ exitCode: 0, stderr: `warning: ${warning}\n` });
});

test.each([
  "$schema: s.json",
  "x-base: &base {a: 1}",
  "labels: {any: 1}",
  "db:\nserve: {}\nexport:",
  "limit: 1\nexport: {limit: 1, db_host: h}",
  "workers: 2",
  "plugin: {anything: 1}",
])("even unknownKeys: error accepts %j", async (text) => {
  expect(await serve(text, "error")).toMatchObject({ exitCode: 0, stderr: "" });
});

test("an alias in config leaves the value as it is", async () => {
  const root = command({
    flags: { verbose: flag.boolean({ aliases: ["loud"] }) },
    config: () => fromYaml("loud: true"),
    run: ({ flags, stdout }) => void stdout.write(`${flags.verbose}`),
  });
  expect(await runCommand(root, [])).toMatchObject({ stdout: "false", stderr: expect.stringContaining('"verbose"') });
});

test.each(["post: {title: x, body: y}", "verbosy: {a: 1}", "loud: {a: 1}", "serve: {post: {title: x}}"])(
  "takes the table in %j for no slip of a single value",
  async (text) => {
    expect(await serve(text)).toMatchObject({ exitCode: 0, stderr: "" });
    const { exitCode, stderr } = await serve(text, "error");
    expect([exitCode, stderr]).toEqual([2, expect.not.stringContaining("did you mean")]);
  },
);

test("loads lazy commands only to clear a suspect key", async () => {
  expect(await serve("port: 1\nlimit: 1\nexport: {limit: 1}\nunrelated: 1")).toMatchObject({ stderr: "", loaded: [] });
  expect(await serve("sort: name")).toMatchObject({ stderr: "", loaded: ["export"] });
});

test("error refuses every undeclared key, and ignore none", async () => {
  const text = "unrelated: 1\nexport: {limti: 1, workers2000: 1}";
  const { exitCode, stderr } = await serve(text, "error");
  expect([exitCode, ...stderr.split("\n").slice(0, 3)]).toEqual([
    2,
    'error: f:1:1: unknown key "unrelated"; no command has such a setting',
    'error: f:2:10: unknown key "export.limti"; did you mean "export.limit"?',
    'error: f:2:20: unknown key "export.workers2000"; that command has no such setting',
  ]);
  expect(await serve(`prot: 1\n${text}`, "ignore")).toMatchObject({ exitCode: 0, stderr: "" });
});

test("catches a typo behind thousands of other keys", async () => {
  const others = Array.from({ length: 5000 }, (_, at) => `other${at}: 1\n`).join("");
  expect((await serve(`${others}prot: 1`)).stderr).toContain('f:5001:1: unknown key "prot"');
});

test("a resolver of one's own takes part through keys()", async () => {
  const store = Object.assign(
    function store() {
      return undefined;
    },
    { keys: () => ["serve.prot"] },
  );
  expect((await runCommand(program(store).root, ["serve"])).stderr).toContain('store: unknown key "serve.prot"');
});
