import { join } from "node:path";
import { fromConsul } from "@bunting/config-consul";
import { expect, test } from "vitest";
import { isInstalled } from "../../../test/support/process.js";
import { folder } from "../../../test/support/project.js";
import { answer, read, serve, service, stopped } from "../../config/test/remote-support.js";
import { fakeConsul } from "./fake-consul.js";

const STORE = {
  "app/": "",
  "app/db/": "",
  "app/db/host": "dé.internal",
  "app/db/password": "",
  "app/labels/Team": "core",
  "app/labels/__proto__": "x",
  "app/name": "1.10",
  "apple/port": "1",
};

async function expectStore(address: string) {
  const result = await read(fromConsul({ address, prefix: "app" }));
  expect(result).toMatchObject({
    stderr: "",
    flags: { port: 8080, name: "1.10", db: { host: "dé.internal", password: undefined } },
    from: { host: "consul:app/db/host", labels: "consul:app/labels/" },
  });
  expect(JSON.stringify(result.flags?.labels)).toBe('{"Team":"core","__proto__":"x"}');
  expect(await read(fromConsul({ address, prefix: "ap" }))).toMatchObject({
    exitCode: 0,
    stderr: "warning: consul:ap/: there are no keys here, or none that may be read\n",
  });
  expect(await read(fromConsul({ address, prefix: "ap", optional: true }))).toMatchObject({ exitCode: 0, stderr: "" });
}

test("keys below the prefix are nested, with their own names as origins", async () => {
  await expectStore((await serve(fakeConsul(STORE))).url);
});

test.skipIf(!isInstalled("consul"))("a real Consul agent gives the same", async () => {
  const [http, server, serf] = await Promise.all([stopped(), stopped(), stopped()]);
  const ports = `ports { http=${http.port} server=${server.port} serf_lan=${serf.port} serf_wan=-1 dns=-1 grpc=-1 grpc_tls=-1 }`;
  const words = [
    "agent",
    "-dev",
    "-bind=127.0.0.1",
    "-client=127.0.0.1",
    "-hcl",
    ports,
    "-hcl",
    "disable_update_check=true",
  ];
  await service("consul", words, /Synced node info/, { HOME: folder() });
  for (const [key, body] of Object.entries(STORE)) {
    expect((await fetch(`${http.url}/v1/kv/${key}`, { method: "PUT", body })).status).toBe(200);
  }
  await expectStore(http.url);
});

test.each([
  ["/app//eu/", "/v1/kv/app/eu/", "app/eu/port"],
  ["", "/v1/kv/", "port"],
  ["a b?c#d%2F\\é", "/v1/kv/a%20b%3Fc%23d%252F%5C%C3%A9/", "a b?c#d%2F\\é/port"],
])("the prefix %j is asked for as %s", async (prefix, path, key) => {
  const { url, seen } = await serve(fakeConsul({ [key]: "1" }));
  expect((await read(fromConsul({ address: url, prefix }))).flags?.port).toBe(1);
  expect(seen[0]?.url).toBe(`${path}?recurse=true`);
});

test("a prefix cannot climb out of the store", async () => {
  const { url, seen } = await serve(fakeConsul({}));
  expect((await read(fromConsul({ address: url, prefix: "../agent" }))).error).toContain('cannot have "." or ".."');
  expect(seen).toEqual([]);
});

test("the address may have a path, and the datacenter and namespace are sent", async () => {
  const { url, seen } = await serve(answer(200, []));
  await read(fromConsul({ address: `${url}/c/`, prefix: "a", datacenter: "eu&1" }), { env: { CONSUL_NAMESPACE: "n" } });
  expect(seen[0]?.url).toBe("/c/v1/kv/a/?recurse=true&dc=eu%261&ns=n");
});

test("the environment gives an address with no scheme and a token, and options come first", async () => {
  const { host, seen } = await serve(fakeConsul({ "app/port": "1" }));
  const cwd = folder({ token: "file\n" });
  const env = { CONSUL_HTTP_ADDR: host, CONSUL_HTTP_TOKEN: "variable" };
  await read(fromConsul({ prefix: "app" }), { env });
  await read(fromConsul({ prefix: "app" }), { cwd, env: { ...env, CONSUL_HTTP_TOKEN_FILE: "token" } });
  await read(fromConsul({ prefix: "app", address: host, token: "option" }), { env: { ...env, CONSUL_HTTP_ADDR: ":" } });
  expect(seen.map(({ headers }) => headers["x-consul-token"])).toEqual(["variable", "file", "option"]);
});

test.skipIf(process.platform === "win32")("the agent may listen on a Unix socket", async () => {
  const socket = join(folder(), "consul.sock");
  await serve(fakeConsul({ "app/port": "1" }), { socket });
  expect((await read(fromConsul({ prefix: "app", address: `unix://${socket}` }))).flags?.port).toBe(1);
});

test("there is no default address", async () => {
  expect((await read(fromConsul({ prefix: "app" }))).error).toBe(
    "error: consul:app/: Consul has no address; set CONSUL_HTTP_ADDR",
  );
  expect(await read(fromConsul({ prefix: "app", optional: true }))).toMatchObject({ exitCode: 0, stderr: "" });
});

test.each([
  [undefined, "error: consul:app/: Consul wants a token; set CONSUL_HTTP_TOKEN (404 Not Found)"],
  [
    "s3cret",
    "error: consul:app/: Consul refused the token; it is unknown, has expired, or may not read these keys (403 Forbidden)",
  ],
  ["other", "error: consul:app/: the token may read none of these keys"],
  ["part", "warning: consul:app/: some keys are left out, because the token may not read them"],
])("the token %s is reported", async (token, message) => {
  const { url } = await serve(fakeConsul(STORE, { tokens: { other: "apple/", part: "app/db/" } }));
  expect((await read(fromConsul({ address: url, prefix: "app", token }))).error).toBe(message);
});

test("under ACLs, no token is a refusal only where Consul shows no key", async () => {
  const tokens = { all: "" };
  const at = async (agent: object, options = {}) =>
    read(
      fromConsul({ address: (await serve(fakeConsul(STORE, { tokens, ...agent }))).url, prefix: "app", ...options }),
    );
  expect((await at({})).exitCode).toBe(2);
  expect((await at({ listPolicy: true })).error).toContain("Consul wants a token; set CONSUL_HTTP_TOKEN (403");
  expect(await at({}, { optional: true })).toMatchObject({
    exitCode: 0,
    error: expect.stringMatching(/^warning: .*wants a token/),
  });
  expect(await at({ anonymous: "app/" })).toMatchObject({ flags: { name: "1.10" }, stderr: "" });
  expect(await at({}, { token: "all", prefix: "none" })).toMatchObject({
    exitCode: 0,
    error: expect.stringContaining("there are no keys here"),
  });
});

test.each(["", " \n"])("a token file that holds %j leaves CONSUL_HTTP_TOKEN in force", async (token) => {
  const { url } = await serve(fakeConsul({ "app/port": "1" }, { tokens: { all: "" } }));
  const env = { CONSUL_HTTP_ADDR: url, CONSUL_HTTP_TOKEN: "all", CONSUL_HTTP_TOKEN_FILE: "token" };
  expect((await read(fromConsul({ prefix: "app" }), { cwd: folder({ token }), env })).flags?.port).toBe(1);
});

test("the partition is the option, or else CONSUL_PARTITION", async () => {
  const { url, seen } = await serve(answer(200, []));
  const env = { CONSUL_HTTP_ADDR: url, CONSUL_PARTITION: "p" };
  for (const partition of [undefined, "q", ""]) await read(fromConsul({ prefix: "a", partition }), { env });
  expect(seen.map(({ url }) => url.split("?recurse=true")[1])).toEqual(["&partition=p", "&partition=q", ""]);
});

test.each([
  [{ partition: "p" }, "a partition needs Consul Enterprise; unset it or CONSUL_PARTITION (400"],
  [{ namespace: "n" }, "a namespace needs Consul Enterprise; unset it or CONSUL_NAMESPACE (400"],
  [{ datacenter: "dc2" }, "Consul knows no such datacenter, or cannot reach it (500"],
])("%j is refused with its cause", async (options, message) => {
  const { url } = await serve(fakeConsul(STORE));
  expect((await read(fromConsul({ address: url, prefix: "app", ...options }))).error).toContain(message);
});

test.each([
  ["", "me:s3cret:é%41", "me:s3cret:é%41"],
  ["", "me", "me:"],
  ["you:pw@", "me:s3cret", "you:pw"],
])("with %j in the address, CONSUL_HTTP_AUTH=%s sends %s", async (user, CONSUL_HTTP_AUTH, sent) => {
  const { host, seen } = await serve(answer(401));
  const { error } = await read(fromConsul({ address: user + host, prefix: "app" }), { env: { CONSUL_HTTP_AUTH } });
  expect(seen[0]?.headers.authorization).toBe(`Basic ${Buffer.from(sent).toString("base64")}`);
  expect(error).toBe(
    "error: consul:app/: the server wants a user and password; check CONSUL_HTTP_AUTH (401 Unauthorized)",
  );
});

const BOTH = "this key is both a value and a folder of other keys; keep one";

test.each([
  [{ "app/db": "x", "app/db/host": "h" }, `consul:app/db: ${BOTH}`],
  [{ "app/db/": "x" }, `consul:app/db/: ${BOTH}`],
  [{ "app/": "x" }, `consul:app/: ${BOTH}`],
  [{ "app/db//host": "a", "app/db/host": "b" }, 'consul:app/db/host: the key "db.host" is repeated'],
  [{ "app/name": Buffer.from([0xff]) }, "consul:app/name: the value is not UTF-8 text"],
  [{ "app/port": "eighty" }, "consul:app/port: "],
  [{ [`app/${"a/".repeat(5000)}b`]: "x" }, "nested deeper than the limit"],
  [{ "app/prot": "1" }, 'warning: consul:app/prot: unknown key "prot"; did you mean "port"?'],
])("a bad key is named: %#", async (store, message) => {
  const { url } = await serve(fakeConsul(store));
  expect((await read(fromConsul({ address: url, prefix: "app" }))).error).toContain(message);
});

test.each([
  [200, "s3cret", "the answer is not a list of Consul keys; check the address"],
  [200, [{ Key: "app/a", Value: "not base64" }], "the answer is not a list of Consul keys; check the address"],
  [200, "<html>", "the answer is an HTML page"],
  [404, "no such page", "the server answered 404 Not Found"],
])("another kind of server is not taken for Consul: %#", async (status, body, message) => {
  const { url } = await serve(answer(status, body));
  expect((await read(fromConsul({ address: url, prefix: "app" }))).error).toContain(`error: consul:app/: ${message}`);
});
