import { join } from "node:path";
import { fromVault, type VaultOptions } from "@bunting/config-vault";
import { expect, test } from "vitest";
import { isInstalled } from "../../../test/support/process.js";
import { folder } from "../../../test/support/project.js";
import { answer, read, serve, service, stopped } from "../../config/test/remote-support.js";
import { fakeVault } from "./fake-vault.js";

const FIELDS = {
  port: 1,
  "db/password": "pw",
  db: { host: "h" },
  tags: ["a", "b"],
  labels: { "a/b": "c" },
  name: null,
};
const SECRETS = { "secret/app": FIELDS, "old/app": FIELDS, "secret/gone": null };

const at = (address: string, options: Partial<VaultOptions> = {}) =>
  read(fromVault({ address, token: "t0ken", path: "app", ...options }));

async function expectSecrets(address: string) {
  const flags = {
    port: 1,
    db: { host: "h", password: "pw" },
    tags: ["a", "b"],
    labels: { "a/b": "c" },
    name: undefined,
  };
  expect(await at(address)).toMatchObject({ flags, from: { password: "vault:secret/app#db/password" }, stderr: "" });
  expect(await at(address, { mount: "old", kvVersion: 1 })).toMatchObject({
    flags,
    from: { port: "vault:old/app#port" },
  });
  for (const [options, message] of [
    [
      { token: "wrong" },
      "Vault refused the token; it is unknown, has expired, or its policy does not allow this path (403",
    ],
    [{ token: undefined }, "Vault wants a token; set VAULT_TOKEN (403"],
    [{ path: "none" }, "vault:secret/none: no such secret in KV version 2, or the token may not see it (404"],
    [{ path: "gone" }, "the latest version of the secret is deleted (404"],
    [{ mount: "none" }, "no secrets engine is mounted at this path (404"],
    [{ kvVersion: 1 }, "the mount is KV version 2; set kvVersion to 2 (404"],
  ] as const) {
    expect(await at(address, options)).toMatchObject({ exitCode: 2, error: expect.stringContaining(message) });
  }
}

test("both versions are read, and each refusal has its own message", async () => {
  await expectSecrets((await serve(fakeVault(SECRETS))).url);
});

test.skipIf(!isInstalled("vault"))("a real Vault server gives the same", async () => {
  const { url, host } = await stopped();
  const words = ["server", "-dev", "-dev-no-store-token", "-dev-root-token-id=t0ken", `-dev-listen-address=${host}`];
  await service("vault", words, /Root Token/, { HOME: folder() });
  const send = async (method: string, path: string, body?: object) =>
    (await fetch(`${url}/v1/${path}`, { method, headers: { "X-Vault-Token": "t0ken" }, body: JSON.stringify(body) }))
      .ok;
  // A new version 2 mount refuses writes until it has set itself up.
  await expect.poll(() => send("POST", "secret/data/app", { data: FIELDS }), { timeout: 20_000 }).toBe(true);
  expect(await send("POST", "secret/data/gone", { data: FIELDS })).toBe(true);
  expect(await send("DELETE", "secret/data/gone")).toBe(true);
  expect(await send("POST", "sys/mounts/old", { type: "kv", options: { version: "1" } })).toBe(true);
  expect(await send("POST", "old/app", FIELDS)).toBe(true);
  await expectSecrets(url);
});

test("the environment gives the address, token and namespace, and names are escaped", async () => {
  const { url, seen } = await serve(fakeVault({ "secret/a b/c?#": { port: 1 } }));
  const env = { VAULT_ADDR: `${url}/`, VAULT_TOKEN: "t0ken\n", VAULT_NAMESPACE: "team/a" };
  expect((await read(fromVault({ path: "/a b/c?#" }), { env })).flags?.port).toBe(1);
  expect(seen).toMatchObject([
    { url: "/v1/secret/data/a%20b/c%3F%23", headers: { "x-vault-namespace": "team/a", "x-vault-request": "true" } },
  ]);
});

test.each([
  [{ address: undefined }, "Vault has no address; set VAULT_ADDR"],
  [{ address: "me:s3cret@127.0.0.1" }, "the address is not a valid URL that starts with http:// or https://"],
  [{ path: "/" }, "the mount or the path is empty"],
  [{ path: "../../sys/health" }, 'a path cannot have "." or ".." as one of its names'],
])("%j is refused before any request", async (options, message) => {
  const { url, seen } = await serve(fakeVault(SECRETS));
  expect((await at(url, options)).error).toContain(message);
  expect(seen).toEqual([]);
});

test.each([
  [412, 3, "this Vault node has not yet caught up with the others; try again shortly (412 Precondition Failed)"],
  [500, 3, "Vault had an internal error; its log has the cause (500 Internal Server Error)"],
  [501, 1, "Vault is not initialized (501 Not Implemented)"],
  [503, 1, "Vault is sealed, or down for maintenance (503 Service Unavailable)"],
])("%i is tried %i times", async (status, tries, message) => {
  const { url, seen } = await serve(answer(status, { errors: ["t0ken"] }));
  expect((await at(url)).error).toBe(`error: vault:secret/app: ${message}`);
  expect(seen).toHaveLength(tries);
});

test.each([500, 520])("a secret is read after a passing %i", async (status) => {
  const vault = fakeVault(SECRETS);
  const { url } = await serve((response, request, count) =>
    (count === 1 ? answer(status, { errors: ["internal error"] }) : vault)(response, request, count),
  );
  expect(await at(url)).toMatchObject({ flags: { port: 1 }, stderr: "" });
});

test("a destroyed version and a policy that denies the path are named", async () => {
  const { url } = await serve(fakeVault({ "secret/app": "destroyed" }));
  expect((await at(url)).error).toContain("the latest version of the secret is destroyed (404");
  expect(await at(url, { optional: true })).toMatchObject({ exitCode: 0, stderr: "" });
  expect((await at(url, { token: "narrow" })).error).toContain("its policy does not allow this path (403");
});

test.skipIf(process.platform === "win32").each(["VAULT_ADDR", "VAULT_AGENT_ADDR", "BAO_ADDR"])(
  "%s may name a Unix socket",
  async (variable) => {
    const socket = join(folder(), "vault.sock");
    await serve(fakeVault(SECRETS), { socket });
    const env = { [variable]: `unix://${socket}`, VAULT_TOKEN: "t0ken" };
    expect((await read(fromVault({ path: "app" }), { env })).flags?.port).toBe(1);
  },
);

// An address is written as the path `/a` or `/b` of one server.
test.each([
  ["VAULT_ADDR=/a VAULT_AGENT_ADDR=/b", undefined, "/b"],
  ["VAULT_ADDR=/a VAULT_AGENT_ADDR=", undefined, "/a"],
  ["VAULT_AGENT_ADDR=/b", "/a", "/a"],
  ["BAO_ADDR=/a BAO_AGENT_ADDR=/b BAO_TOKEN=bao BAO_NAMESPACE=team", undefined, "/b bao team"],
  ["BAO_ADDR=/b BAO_TOKEN=bao VAULT_TOKEN=vault", undefined, "/b bao"],
  ["BAO_ADDR=/b VAULT_TOKEN=vault", undefined, "/b vault"],
  ["BAO_ADDR=/b BAO_TOKEN= VAULT_TOKEN=vault", undefined, "/b"],
  ["VAULT_ADDR=/a BAO_TOKEN=bao", undefined, "/a bao"],
  ["VAULT_ADDR=/a BAO_ADDR=/a/ BAO_TOKEN=bao", undefined, "/a bao"],
  ["VAULT_ADDR=/a BAO_TOKEN=bao VAULT_TOKEN=vault", undefined, "/a vault"],
  ["BAO_TOKEN=bao", "/a", "/a bao"],
  ["BAO_ADDR=/b BAO_TOKEN=bao", "/a", "/a"],
  ["VAULT_ADDR=/a BAO_ADDR=/b BAO_TOKEN=bao", undefined, "/a warning:"],
])("%s, with the address %s, gives %s", async (line, address, expected) => {
  const { url, seen } = await serve(answer(200, { data: { data: {} } }));
  const env = Object.fromEntries(line.split(" ").map((pair) => pair.replace("=/", `=${url}/`).split("=")));
  const { stderr } = await read(fromVault({ path: "app", address: address && url + address }), { env });
  const sent = seen.flatMap(({ url, headers }) => [
    url.slice(0, 2),
    headers["x-vault-token"],
    headers["x-vault-namespace"],
  ]);
  expect([...sent, stderr.split(" ")[0]].filter(Boolean).join(" ")).toBe(expected);
});

test("a bad address is called by its variable", async () => {
  const { error } = await read(fromVault({ path: "app" }), { env: { BAO_AGENT_ADDR: "s3cret" } });
  expect(error).toContain("BAO_AGENT_ADDR is not a valid URL");
});

test("a standby's redirect does not take the token to another node", async () => {
  const active = await serve(fakeVault(SECRETS));
  const { url } = await serve(answer(307, "", { location: `${active.url}/v1/secret/data/app` }));
  expect((await at(url)).error).toContain(`redirects to ${active.url}, which answered 403`);
  expect(JSON.stringify(active.seen)).not.toContain("t0ken");
});

test.each(["12345678901234567890", "1.10"])("the number %s stays as it was written", async (name) => {
  const { url } = await serve(answer(200, `{"data":{"data":{"name":${name}}}}`));
  expect((await at(url)).flags?.name).toBe(name);
});

test.each([{ port: "s3cret" }, { port: ["s3cret"] }, { port: { a: "s3cret" } }])(
  "a value is secret though its flag is not: %j",
  async (fields) => {
    const { exitCode, stderr } = await at((await serve(fakeVault({ "secret/app": fields }))).url);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining("vault:secret/app#port")]);
    expect(stderr).not.toContain("s3cret");
  },
);

test.each([
  ['{"data":{"port":1}}', "the answer is not a secret of KV version 2"],
  ['{"data":{"data":[]}}', "the answer is not a secret of KV version 2"],
  ["s3cret", "the answer is not a secret of KV version 2"],
  ['{"data":{"data":{"db/host":"h","db":"x"}}}', "vault:secret/app#db: this key is both a value and a folder"],
])("the answer %s is refused", async (body, message) => {
  expect((await at((await serve(answer(200, body))).url)).error).toContain(message);
});
