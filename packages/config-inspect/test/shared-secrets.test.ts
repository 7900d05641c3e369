import { fromDotenv } from "@bunting/config-env";
import { configCommand } from "@bunting/config-inspect";
import { fromYaml } from "@bunting/config-yaml";
import { command, flag, lazy } from "@bunting/core";
import { inspector } from "@bunting/core/addon";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";

const run = () => {};
const root = command({
  name: "app",
  envPrefix: "APP",
  commands: {
    config: configCommand(),
    deploy: lazy(() => command({ flags: { apiKey: flag.string({ secret: true }) }, run })),
    status: command({ flags: { api: flag.group({ key: flag.string() }), region: flag.string() }, run }),
    count: command({ flags: { apiKey: flag.int() }, run }),
  },
});

test.each([
  ["a file", { config: fromYaml("api-key: hunter2\nregion: west") }],
  ["a .env file", { config: fromDotenv("APP_API_KEY=hunter2\nAPP_REGION=west") }],
  ["the environment", { env: { APP_API_KEY: "hunter2", APP_REGION: "west" } }],
])("what %s holds for one command's secret is masked for the others", async (_name, options) => {
  expect((await runCommand(root, ["config", "explain", "status"], options)).stdout).toMatch(/\*\*\*.*west/s);
  for (const line of ["config explain status --json", "config explain count", "config check", "count"]) {
    const { stdout, stderr } = await runCommand(root, line.split(" "), options);
    expect(stdout + stderr, line).toMatch(/^(?!.*hunter2).*api.key/s);
  }
});

test("a value that is typed for the plain flag is shown", async () => {
  expect((await runCommand(root, ["count", "--api-key=x"])).stderr).toContain('invalid value "x"');
});

test("a oneOf with no member set is unmet, and one with two is not", async () => {
  const flags = { a: flag.boolean(), b: flag.boolean() };
  const { resolve } = inspector(command({ flags, constraints: [{ oneOf: ["a", "b"] }], run }));
  expect(await resolve([])).toMatchObject({ problems: [{ code: "one-of" }], unmet: [{ code: "one-of" }] });
  expect(await resolve(["--a", "--b"])).toMatchObject({ problems: [{ code: "one-of" }], unmet: [] });
});
