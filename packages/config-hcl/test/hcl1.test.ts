import { fromHcl } from "@bunting/config-hcl";
import { expect, test } from "vitest";
import { read } from "../../config/test/remote-support.js";
import { plainly } from "./plainly.js";

test.each([
  ["commas after attributes", 'port = 1,\ndb { password = "p", host = "h", },', "2:22"],
  ["a brace on the next line", 'port = 1\ndb # a note\n{\n  host = "h"\n}', "4:3"],
  ["an object on the next line", 'port = 1\ndb =\n{\n  host = "h"\n}', "4:3"],
  ["a key with a dot", 'port = 1\ndb.host = "h"', "2:1"],
  ["quoted keys", '"port" = 1\n"db.host" = "h"', "2:1"],
  ["a quoted block type", 'port = 1\n"db" { "host" = "h" }', "2:8"],
])("a file with %s gives values with their places", async (_, text, place) => {
  expect(await read(fromHcl(text, { name: "f" }))).toMatchObject({
    flags: { port: 1, db: { host: "h" } },
    from: { host: `f:${place}` },
    stderr: "",
  });
});

test("a map's keys keep their dots", async () => {
  const { flags } = await read(fromHcl('labels {\n  app.tier = "web",\n  "a.b/c" = 1\n}'));
  expect(flags?.labels).toEqual({ "app.tier": "web", "a.b/c": "1" });
});

test("a file in the manner of a Consul agent's", async () => {
  const text = `
    ports { http = 8500, dns = -1 }
    acl = {
      enabled = true,
      tokens {
        agent = "t"
      }
    }
    services = [
      {
        name = "web"
        check { interval = "10s" }
      },
    ]
    retry_join =
    [
      "a",
    ]`;
  expect(await plainly(text)).toEqual({
    ports: { http: "8500", dns: "-1" },
    acl: { enabled: "true", tokens: { agent: "t" } },
    services: [{ name: "web", check: { interval: "10s" } }],
    retry_join: ["a"],
  });
});

test("a file in the manner of a Nomad client's", async () => {
  const text = `
    client {
      options { "driver.raw_exec.enable" = "1" }
      meta = { rack.row = 7, for = "batch" }
    }
    plugin = {
      docker "config"
      {
        volumes { enabled = true },
      }
      docker "auth" { helper = <<-EOT
        pass
        EOT
      }
    }`;
  expect(await plainly(text)).toEqual({
    client: { options: { "driver.raw_exec.enable": "1" }, meta: { "rack.row": "7", for: "batch" } },
    plugin: { docker: { config: { volumes: { enabled: "true" } }, auth: { helper: "pass\n" } } },
  });
});

test("a file in the manner of a Vault policy", async () => {
  const text = `
    path "secret/*"
    {
      capabilities = ["read"],
      allowed_parameters = { "*" = [] }
    },
    "path" "sys/health" { "capabilities" = ["sudo"] }`;
  expect(await plainly(text)).toEqual({
    path: {
      "secret/*": { capabilities: ["read"], allowed_parameters: { "*": [] } },
      "sys/health": { capabilities: ["sudo"] },
    },
  });
});
