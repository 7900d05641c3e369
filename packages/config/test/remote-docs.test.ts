import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { exec } from "../../../test/support/process.js";
import { project, repo } from "../../../test/support/project.js";
import { compile } from "../../../test/support/typescript.js";
import { fakeConsul } from "../../config-consul/test/fake-consul.js";
import { AWS_ENV, fakeSsm } from "../../config-ssm/test/fake-ssm.js";
import { fakeVault } from "../../config-vault/test/fake-vault.js";
import { answer, serve } from "./remote-support.js";

// The page's `text` blocks are transcripts that need a server. Each is run with its example addresses replaced.

const page = readFileSync(join(repo, "docs/remote-sources.md"), "utf8");
const files = Object.fromEntries(
  [...page.matchAll(/^```\w+ title="(.+)"\n([\s\S]*?)^```$/gm)].map(([, ...file]) => file),
);
const steps = [...page.matchAll(/^```text\n(\$ [\s\S]*?)^```$/gm)].flatMap(([, body = ""]) =>
  body.split(/^\$ /m).slice(1),
);
// The page's own test has no AWS SDK, so the example that needs it is JavaScript there, and is type-checked here.
const { "ssm.js": ssmExample, ...others } = files;
const cwd = project({ ...others, "ssm.ts": ssmExample });

beforeAll(async () => {
  symlinkSync(join(repo, "packages/config-ssm/node_modules/@aws-sdk"), join(cwd, "node_modules/@aws-sdk"));
  expect(await compile(cwd)).toMatchObject({ stdout: "", exitCode: 0 });
});

test("there is a transcript for each source", () => {
  for (const name of ["url", "consul", "vault", "ssm"]) expect(steps.join("")).toContain(`node ${name}.js`);
});

test.each(steps.map((step) => [step.slice(0, step.indexOf("\n")), step]))("%s", async (_, step) => {
  const [web, consul, vault, ssm] = await Promise.all([
    serve((response, { url }) =>
      (url === "/app.yaml" ? answer(200, files["app.yaml"]) : answer(200, "<html>"))(response),
    ),
    serve(fakeConsul({ "app/port": "9000", "app/db/host": "db.internal" })),
    serve(fakeVault({ "secret/app/production": { password: "correct horse" } })),
    serve(
      fakeSsm([
        { Name: "/app/zones", Value: "eu-west-1a,eu-west-1b", Type: "StringList" },
        { Name: "/app/db/password", Value: "correct horse", Type: "SecureString" },
      ]),
    ),
  ]);
  const [line, ...output] = step
    .replaceAll("https://config.example", web.url)
    .replaceAll("consul.example:8500", consul.host)
    .replaceAll("https://vault.example:8200", vault.url)
    .split("\n");
  expect(line).not.toMatch(/\.example\b/);
  const aws = { AWS_ENDPOINT_URL: ssm.url, AWS_ACCESS_KEY_ID: "dummy", AWS_SECRET_ACCESS_KEY: "dummy", ...AWS_ENV };
  const { stdout } = await exec("sh", ["-c", `exec 2>&1; ${line}`], {
    cwd,
    env: { HOME: cwd, VAULT_TOKEN: "t0ken", ...aws },
  });
  expect(stdout).toBe(output.join("\n"));
});
