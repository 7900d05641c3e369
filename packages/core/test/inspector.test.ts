import { formatText, fromMap } from "@bunting/config";
import { jsonFormat } from "@bunting/config-json";
import { type ConfigResolver, command, flag, type RunScope } from "@bunting/core";
import { inspector } from "@bunting/core/addon";
import { expect, test } from "vitest";

test("resolves a command from every source, and runs no hook but config", async () => {
  const called: string[] = [];
  const note = (name: string) => () => void called.push(name);
  const root = command({
    envPrefix: "APP",
    flags: { port: flag.int({ default: 4 }), lazy: flag.int({ default: () => called.push("default") }) },
    config: () => fromMap({ port: "x", lazy: 1 }),
    before: note("before"),
    run: note("run"),
  });
  const found = await inspector(root, { env: { APP_PORT: "2", APP_LAZY: "2" } }).resolve(["--port", "1"]);
  const [port] = found.settings;
  expect(port).toMatchObject({ value: 1, chosen: { origin: { kind: "argv" }, texts: ["1"] } });
  expect(port?.overridden.map(({ value, origin, problems }) => [value, origin.kind, problems.length])).toEqual([
    [2, "env", 0],
    [undefined, "config", 1],
    [4, "default", 0],
  ]);
  expect([found.problems, called]).toEqual([[], []]);
});

test("enters a default command unless told not to, and gives faults as data", async () => {
  const root = command({ defaultCommand: "a", commands: { a: command({ run() {} }) } });
  const { resolve } = inspector(root);
  expect((await resolve([])).command.path).toEqual(["a"]);
  expect((await resolve([], { enterDefault: false })).command.path).toEqual([]);
  expect((await resolve(["zzz"])).problems).toMatchObject([{ code: "unknown-command" }]);
});

test("passes on what a source records, warns of and calls secret", async () => {
  const vault: ConfigResolver = (_key, scope) => {
    scope.record?.({ name: "vault", status: "found" });
    scope.warn("the lease is short");
    return { value: "hunter2", secret: true, origin: { kind: "config", name: "vault" } };
  };
  const found = inspector(command({ flags: { pin: flag.int() }, run() {} }), { config: vault });
  expect((await found.resolve([])).settings[0]?.chosen?.secret).toBe(true);
  const checked = await found.check();
  expect(checked).toMatchObject({
    problems: [{ code: "invalid-value", origin: { name: "vault" } }],
    warnings: [{ message: "the lease is short" }],
    lookups: [{ name: "vault", status: "found" }],
  });
  expect(JSON.stringify(checked)).not.toContain("hunter2");
});

test("check parses a document and goes through its keys once, however many commands there are", async () => {
  const names = Array.from({ length: 300 }, (_, at) => `c${at}`);
  const text = JSON.stringify(Object.fromEntries(names.map((name) => [name, { port: name === "c299" ? "x" : 1 }])));
  const counts = { parses: 0, passes: 0, asks: 0 };
  const format: typeof jsonFormat = {
    ...jsonFormat,
    parse(...input) {
      counts.parses++;
      return jsonFormat.parse(...input);
    },
  };
  const lists = new Map<unknown, never>();
  const config = () => {
    const file = formatText(format, text);
    const ask: ConfigResolver = (key, scope) => {
      counts.asks++;
      return file(key, scope);
    };
    const keys = async (scope: RunScope) => {
      const list = (await file.keys?.(scope)) ?? [];
      const get = (target: object, name: string | symbol) => {
        if (name === "0") counts.passes++;
        return Reflect.get(target, name);
      };
      if (!lists.has(list)) lists.set(list, new Proxy(list, { get }) as never);
      return lists.get(list) ?? [];
    };
    return Object.assign(ask, { keys });
  };
  const commands = Object.fromEntries(names.map((name) => [name, command({ flags: { port: flag.int() }, run() {} })]));
  const root = command({ config, commands });
  expect((await inspector(root).check()).problems).toMatchObject([{ code: "invalid-value" }]);
  expect(counts).toEqual({ parses: 1, passes: 1, asks: 300 });
  expect(root.definition.config).toBe(config);
});
