import { completionCommand } from "@bunting/completion";
import { bash } from "@bunting/completion-bash";
import { atKey } from "@bunting/config";
import { chain } from "@bunting/config-chain";
import { fromConsul } from "@bunting/config-consul";
import { fromUrl } from "@bunting/config-http";
import { configCommand } from "@bunting/config-inspect";
import { fromSsm } from "@bunting/config-ssm";
import { fromVault } from "@bunting/config-vault";
import { yamlFile, yamlFormat } from "@bunting/config-yaml";
import { command, flag } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";
import { node, start } from "../../../test/support/process.js";
import { folder, project } from "../../../test/support/project.js";
import { fakeConsul } from "../../config-consul/test/fake-consul.js";
import { clientFor, fakeSsm } from "../../config-ssm/test/fake-ssm.js";
import { fakeVault } from "../../config-vault/test/fake-vault.js";
import { answer, serve } from "./remote-support.js";

async function fleet() {
  const [web, consul, vault, ssm] = await Promise.all([
    serve(answer(200, "name: web\nport: 2")),
    serve(fakeConsul({ "app/port": "3", "app/db/host": "consul" })),
    serve(fakeVault({ "secret/app": { api_key: "s3cret-key" } })),
    serve(fakeSsm([{ Name: "/app/db/password", Value: "s3cret-pw", Type: "SecureString" }])),
  ]);
  const app = command({
    name: "app",
    flags: {
      name: flag.string(),
      port: flag.int(),
      db: flag.group({ host: flag.string(), password: flag.string() }),
      key: flag.string({ sources: [atKey("api_key", fromVault({ address: vault.url, token: "t0ken", path: "app" }))] }),
    },
    config: () =>
      chain(
        yamlFile("app.yaml"),
        fromUrl(`http://me:s3cret@${web.host}/app.yaml?s3cret`, { format: yamlFormat }),
        fromConsul({ address: consul.url, prefix: "app", token: "s3cret" }),
        fromSsm({ client: clientFor(ssm.url), path: "/app" }),
      ),
    commands: {
      one: command({ run() {} }),
      two: command({ run() {} }),
      config: configCommand(),
      completion: completionCommand({ shells: [bash] }),
    },
    run: ({ flags, stdout }) => void stdout.write(JSON.stringify(flags)),
  });
  const cwd = folder({ "app.yaml": "name: file" });
  return {
    web,
    run: (words: string[], env = {}) => runCommand(app, words, { cwd, env }),
    requests: () => [web, consul, vault, ssm].map(({ seen }) => seen.length),
  };
}

test("remote sources chain with a file and serve as a flag's source, and each run fetches each once", async () => {
  const { run, requests } = await fleet();
  expect(JSON.parse((await run([])).stdout)).toEqual({
    name: "file",
    port: 2,
    db: { host: "consul", password: "s3cret-pw" },
    key: "s3cret-key",
  });
  expect(requests()).toEqual([1, 1, 1, 1]);
  await run(["--key", "typed"]);
  expect(requests()).toEqual([2, 2, 1, 2]);
});

test.each([[[]], [["--json"]]])("config explain %j names each key or URL, and no secret", async (words) => {
  const { run, web } = await fleet();
  const { stdout, stderr } = await run(["config", "explain", ...words]);
  for (const origin of [
    `${web.url}/app.yaml`,
    "consul:app/db/host",
    "vault:secret/app#api_key",
    "ssm:/app/db/password",
  ]) {
    expect(stdout).toContain(origin);
  }
  expect(stdout + stderr).not.toMatch(/s3cret|t0ken/);
});

test("config check fetches each document once for all commands, and reports one that is down once", async () => {
  const { run, requests, web } = await fleet();
  expect(await run(["config", "check"])).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("consul:app/") });
  expect(requests()).toEqual([1, 1, 1, 1]);
  await web.close();
  const { exitCode, stdout, stderr } = await run(["config", "check"]);
  expect(exitCode).not.toBe(0);
  expect((stdout + stderr).split(`${web.url}/app.yaml: cannot read from`)).toHaveLength(2);
});

test("help and Tab make no request", async () => {
  const { run, requests } = await fleet();
  expect((await run(["one", "--help"])).stdout).toContain("--db-host");
  const tab = await run(["completion", "__complete", "--exchange=1"], { BUNTING_WORDS: ":one\n:--db-h" });
  expect(tab.stdout).toContain("--db-host");
  expect(requests()).toEqual([0, 0, 0, 0]);
});

const cwd = project({
  "app.js": `
    import "@bunting/config-consul";
    import "@bunting/config-ssm";
    import "@bunting/config-vault";
    import { hclFormat } from "@bunting/config-hcl";
    import { fromUrl } from "@bunting/config-http";
    import { command, flag, main } from "@bunting/core";
    const config = ({ flags }) => fromUrl(flags.url, { format: hclFormat, timeout: 3_600_000 });
    await main(command({ name: "app", flags: { url: flag.url(), port: flag.int() }, config, run: ({ flags }) => console.log(flags.port) }));`,
  "trace.js": `import { register } from "node:module"; register("./hooks.js", import.meta.url);`,
  "hooks.js": `
    import { writeSync } from "node:fs";
    export const load = (url, context, next) => (writeSync(2, url + "\\n"), next(url, context));`,
});

test("a process loads the request code and the HCL parser only when it uses them, and then ends by itself", async () => {
  const { url } = await serve(answer(200, "port = 9"));
  const heavy = /config\/dist\/remote\.js|dist\/load\.js|hcl\/dist\/parse\.js|aws-sdk/g;
  const idle = await node(["--import", "./trace.js", "app.js"], { cwd });
  expect([idle.stdout, idle.stderr.match(heavy)]).toEqual(["undefined\n", null]);
  const busy = await node(["--import", "./trace.js", "app.js", "--url", url], { cwd });
  expect([busy.exitCode, busy.stdout, busy.stderr.match(heavy)?.length]).toEqual([0, "9\n", 3]);
});

test("Ctrl-C ends a process that waits for an answer", async () => {
  const { url } = await serve(() => child.kill("SIGINT"));
  const { child, ended } = start(process.execPath, ["app.js", "--url", url], { cwd });
  expect(await ended).toMatchObject({ signal: "SIGINT", stdout: "", stderr: "" });
});
