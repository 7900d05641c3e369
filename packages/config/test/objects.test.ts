import { fromMap } from "@bunting/config";
import { command, flag } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { expect, test, vi } from "vitest";
import { read } from "./support.js";

const scope = () => ({ cwd: "/", env: {}, signal: new AbortController().signal, warn() {} });
const found = (data: object, name: string) => fromMap(data)({ name, parts: [name], command: [], env: [] }, scope());

/** Every node holds every other. */
function web(size: number) {
  const nodes = Array.from({ length: size }, () => ({}));
  for (const node of nodes) Object.assign(node, nodes);
  return nodes[0];
}

function doubling(depth: number): object {
  const below = depth > 0 ? doubling(depth - 1) : {};
  return { left: below, right: below };
}

test("what other keys hold is harmless, and no getter of theirs is called", async () => {
  const getter = vi.fn(() => {
    throw new Error("no");
  });
  const trap = Object.defineProperty({}, "lazy", { get: getter, enumerable: true });
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const others = { trap, proxy, web: web(30), shared: doubling(60), process, long: { ["k".repeat(5000)]: 1 } };
  const data = { port: 1, plugins: [trap, () => {}], lookup: new Map([[{}, 1]]), bytes: Buffer.alloc(1e6), ...others };
  Object.defineProperty(data, "expensive", { get: getter, enumerable: true });
  expect(await read(fromMap(data), { port: flag.int() })).toMatchObject({ flags: { port: 1 }, stderr: "" });
  expect(getter).not.toHaveBeenCalled();
});

test("the names of those keys are still checked", async () => {
  const data = {
    get prot() {
      throw new Error("no");
    },
    db: new (class {
      hots = "x";
    })(),
  };
  const { stderr } = await read(fromMap(data), { port: flag.int(), "db-host": flag.string() });
  expect(stderr).toContain('unknown key "prot"; did you mean "port"?');
  expect(stderr).toContain('unknown key "db.hots"');
});

test("getters, instances, maps and shared objects give values, with no unknown key", async () => {
  const shared = { host: "h" };
  const data = {
    get log() {
      return { level: "debug" };
    },
    api: new (class {
      url = new URL("https://example.com/a");
    })(),
    db: shared,
    cache: shared,
    serve: new Map([["port", 2]]),
  };
  const text = flag.string();
  const root = command({
    flags: { logLevel: text, apiUrl: text, dbHost: text, cacheHost: text },
    unknownKeys: "error",
    config: () => fromMap(data),
    commands: {
      serve: command({
        flags: { port: flag.int() },
        run: ({ flags, stdout }) => void stdout.write(Object.values(flags).join()),
      }),
    },
  });
  expect(await runCommand(root, ["serve"])).toMatchObject({ stdout: "debug,https://example.com/a,h,h,2", stderr: "" });
});

test.each([
  [() => 1, flag.string(), "a function"],
  [/x/, flag.string(), "a regular expression"],
  [["a", /x/], flag.string({ multiple: true }), "a regular expression"],
  [new Set(["a"]), flag.string({ multiple: true }), "a Set"],
  [Symbol(), flag.boolean(), "a symbol"],
])("%s is no value for an ordinary flag", async (value, a, kind) => {
  const { exitCode, error } = await read(fromMap({ a: value }), { a });
  expect([exitCode, error]).toEqual([2, `map: invalid value (${kind}) for --a: expected text, a number or a boolean`]);
});

test.each([/x/, () => 1, { key: () => 1 }, web(3)])("%s is no value for a map", async (value) => {
  const { exitCode, error } = await read(fromMap({ a: value }), { a: flag.map() });
  expect([exitCode, error]).toEqual([2, expect.stringContaining("for --a: expected a table of single values")]);
});

test("a declared key's getter that throws is an error with the key", async () => {
  const data = {
    get db() {
      throw new Error("no database");
    },
  };
  const { exitCode, error } = await read(fromMap(data), { "db-host": flag.string() });
  expect([exitCode, error]).toEqual([2, 'map: reading the key "db" failed: no database']);
});

test("a typed value is the object itself", async () => {
  for (const value of [/x/, () => 1, [{ test: /x/ }], web(30), false])
    expect((await found({ a: value }, "a")).typed === value).toBe(true);
});

test("only data that is marked as trusted sets a trustedOnly flag", async () => {
  const flags = { a: flag.string({ trustedOnly: true }) };
  expect((await read(fromMap({ a: "x" }, { trusted: true }), flags)).flags).toEqual({ a: "x" });
  expect((await read(fromMap({ a: "x" }), flags)).flags).toEqual({ a: undefined });
});

test("a data flag gets the object itself", async () => {
  const schema = { "~standard": { version: 1, vendor: "test", validate: (value: unknown) => ({ value }) } } as const;
  for (const value of [/x/, () => 1, new (class {})()]) {
    const { flags } = await read(fromMap({ a: value, b: [{ value }] }), { a: flag.data(schema), b: flag.data(schema) });
    expect(flags.a).toBe(value);
    expect(flags.b[0].value).toBe(value);
  }
});
