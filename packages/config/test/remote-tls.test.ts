import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { fromConsul } from "@bunting/config-consul";
import { fromVault } from "@bunting/config-vault";
import { beforeAll, describe, expect, test } from "vitest";
import { exec, isInstalled } from "../../../test/support/process.js";
import { folder } from "../../../test/support/project.js";
import { fakeConsul } from "../../config-consul/test/fake-consul.js";
import { fakeVault } from "../../config-vault/test/fake-vault.js";
import { answer, type Handler, read, serve } from "./remote-support.js";

describe.skipIf(!isInstalled("openssl"))("over TLS", () => {
  const cwd = folder();
  beforeAll(async () => {
    const words =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
    expect(await exec("openssl", words.split(" "), { cwd })).toMatchObject({ exitCode: 0 });
  });
  function serveTls(handler: Handler, requestCert = false) {
    const [cert, key] = ["cert.pem", "key.pem"].map((name) => readFileSync(join(cwd, name)));
    return serve(handler, { server: createServer({ cert, key, ca: cert, requestCert }) });
  }
  const vault = (host: string, env = {}) =>
    read(fromVault({ address: `https://${host}`, path: "app", token: "t0ken" }), { cwd, env });

  test("a private authority is trusted only when it is named", async () => {
    const { host, seen } = await serveTls(fakeVault({ "secret/app": { port: 1 } }));
    expect((await vault(host)).error).toContain("the server's certificate is not trusted");
    expect((await vault(host, { VAULT_CACERT: "no.pem" })).error).toContain("VAULT_CACERT does not name a text file");
    expect(seen).toEqual([]);
    expect((await vault(host, { VAULT_CACERT: "cert.pem" })).flags?.port).toBe(1);
  });

  test("a client certificate is presented", async () => {
    const { host } = await serveTls(fakeConsul({ "app/port": "1" }), true);
    const env = { CONSUL_HTTP_ADDR: host, CONSUL_HTTP_SSL: "true", CONSUL_CACERT: "cert.pem" };
    const client = { CONSUL_CLIENT_CERT: "cert.pem", CONSUL_CLIENT_KEY: "key.pem" };
    expect((await read(fromConsul({ prefix: "app" }), { cwd, env })).exitCode).toBe(2);
    expect((await read(fromConsul({ prefix: "app" }), { cwd, env: { ...env, ...client } })).flags?.port).toBe(1);
  });

  test("a redirect to plain HTTP is not followed", async () => {
    const plain = await serve(answer(200));
    const { host } = await serveTls(answer(307, "", { location: plain.url }));
    expect((await vault(host, { VAULT_CACERT: "cert.pem" })).error).toContain("redirects from HTTPS to plain HTTP");
    expect(plain.seen).toEqual([]);
  });

  test("a server that speaks plain HTTP is named", async () => {
    expect((await vault((await serve(answer(200))).host)).error).toContain("the server may speak plain HTTP");
  });
});
