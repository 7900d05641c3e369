import { copyFileSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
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
  const cwd = folder({ "authorities/README": "no certificate", "none/README": "" });
  beforeAll(async () => {
    const words =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
    expect(await exec("openssl", words.split(" "), { cwd })).toMatchObject({ exitCode: 0 });
    const named = words
      .replaceAll(/\w+\.pem/g, "named-$&")
      .replace("=test", "=named")
      .replace("IP:127.0.0.1", "DNS:server.test,IP:127.0.0.2");
    expect(await exec("openssl", named.split(" "), { cwd })).toMatchObject({ exitCode: 0 });
    mkdirSync(join(cwd, "authorities/inner"));
    copyFileSync(join(cwd, "named-cert.pem"), join(cwd, "authorities/a.pem"));
    copyFileSync(join(cwd, "cert.pem"), join(cwd, "authorities/inner/0a1b.0"));
    symlinkSync(join(cwd, "authorities"), join(cwd, "authorities/circle"), "junction");
  });
  function serveTls(handler: Handler, requestCert = false, prefix = "") {
    const [cert, key] = ["cert.pem", "key.pem"].map((name) => readFileSync(join(cwd, prefix + name)));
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

  describe.each(["VAULT", "BAO", "CONSUL"])("the variables of %s", (prefix) => {
    const isConsul = prefix === "CONSUL";
    const handler = isConsul ? fakeConsul({ "app/port": "1" }) : fakeVault({ "secret/app": { port: 1 } });
    async function outcome(host: string, variables: Record<string, string>) {
      const all = { [isConsul ? "HTTP_ADDR" : "ADDR"]: `https://${host}`, TOKEN: "t0ken", ...variables };
      const env = Object.fromEntries(Object.entries(all).map(([name, value]) => [`${prefix}_${name}`, value]));
      const result = await read(isConsul ? fromConsul({ prefix: "app" }) : fromVault({ path: "app" }), { cwd, env });
      return result.stderr || result.flags?.port;
    }

    test("CAPATH is a folder of authorities, and CACERT comes first", async () => {
      const { host } = await serveTls(handler);
      expect(await outcome(host, { CAPATH: "authorities" })).toBe(1);
      expect(await outcome(host, { CAPATH: "authorities", CACERT: "named-cert.pem" })).toContain("is not trusted");
      for (const CAPATH of ["none", "absent"]) {
        expect(await outcome(host, { CAPATH })).toContain(`${prefix}_CAPATH does not name a folder that holds PEM`);
      }
    });

    test("a certificate for another name is called that, and TLS_SERVER_NAME gives the name", async () => {
      const { host, seen } = await serveTls(handler, false, "named-");
      const as = (TLS_SERVER_NAME: string) => outcome(host, { CACERT: "named-cert.pem", TLS_SERVER_NAME });
      for (const name of ["server.test", "server.test:8501", "127.0.0.2"]) expect(await as(name)).toBe(1);
      for (const name of ["", "other.test", "127.0.0.3"]) {
        expect(await as(name)).toContain("the server's certificate is for a different name");
      }
      expect(seen).toHaveLength(3);
    });
  });

  test("VAULT_CACERT_BYTES holds the authority itself", async () => {
    const { host } = await serveTls(fakeVault({ "secret/app": { port: 1 } }));
    const env = { VAULT_CACERT_BYTES: readFileSync(join(cwd, "cert.pem"), "utf8"), VAULT_CAPATH: "none" };
    expect((await vault(host, env)).flags?.port).toBe(1);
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
