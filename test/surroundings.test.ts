import { chmodSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { exec, node } from "./support/process.js";
import { folder, project, repo } from "./support/project.js";

// Odd places for a program to find itself in. Windows and Deno are in test/slow.

const dir = project({
  "app.js": `import { command, flag, main, textFile, withBatteries } from "@bunting/cli";
    import { dotenvFile } from "@bunting/config-env";
    import { yamlFile } from "@bunting/config-yaml";
    import { chain } from "@bunting/config-chain";
    const flags = {
      port: flag.int({ default: 1 }),
      out: flag.path(),
      from: flag.path({ exists: true }),
      token: flag.string({ default: "none", sources: [textFile("token")] }),
    };
    const config = ({ env }) => chain(dotenvFile(".env", { optional: !env.NEEDED }), yamlFile("a.yaml", { optional: true }));
    const run = ({ flags }) => console.log(flags.port, flags.token, flags.out ?? "-");
    await main(withBatteries(command({ name: "app", flags, config, run })));`,
  "home/.config/app/config.yaml": "port: 2",
  "first-line.js": `#!/usr/bin/env -S node --
    import { command, flag, main } from "@bunting/core";
    await main(command({ flags: { envFile: flag.path() }, run: ({ flags }) => console.log(flags.envFile) }));`,
});
const app = join(dir, "app.js");

describe("in a folder that was deleted", () => {
  const run = (...words: string[]) => {
    const cwd = join(folder(), "gone");
    mkdirSync(cwd);
    const env = { HOME: join(dir, "home") };
    return exec("sh", ["-c", 'rmdir ../gone && exec "$@"', "sh", process.execPath, app, ...words], { cwd, env });
  };

  test.concurrent.each([
    [["--out", "x"], "2 none x\n"],
    [["--config", "~/.config/app/config.yaml", "--from", dir], "2 none -\n"],
    [["config", "explain"], expect.stringContaining("app/config.yaml:1")],
  ])("%j runs with the user's file", async (words, stdout) => {
    expect(await run(...words)).toMatchObject({ exitCode: 0, stdout, stderr: "" });
  });

  test.concurrent.each([
    ["--config", "b.yaml: no such config file"],
    ["--from", "it does not exist"],
  ])("a relative %s is missing", async (flag, message) => {
    expect(await run(flag, "b.yaml")).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
  });
});

describe("a folder in a file's place", () => {
  const refused = (name: string) => ({
    exitCode: 2,
    stderr: expect.stringContaining(`${name}: cannot read the config file: it is a directory`),
  });

  test("is absent for an optional .env, and an error for a required one", async () => {
    const cwd = folder({ ".env/pyvenv.cfg": "" });
    expect(await node([app], { cwd })).toMatchObject({ exitCode: 0, stdout: "1 none -\n", stderr: "" });
    expect(await node([app], { cwd, env: { NEEDED: "1" } })).toMatchObject(refused(".env"));
  });

  test("is an error for any other format, as when Docker mounts a file that is not there", async () => {
    expect(await node([app], { cwd: folder({ "a.yaml/empty": "" }) })).toMatchObject(refused("a.yaml"));
  });
});

test("under Node's permissions, a working folder that may not be read is an error that names the flag", async () => {
  const cwd = project({
    "app.js": `import { command, main, withBatteries } from "@bunting/cli";
      await main(withBatteries(command({ name: "app", run() {} })));`,
  });
  const on = process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission";
  const words = [on, `--allow-fs-read=${repo}*`, `--allow-fs-read=${cwd}/*`, join(cwd, "app.js")];
  expect(await node(words, { cwd: folder({ ".app.yaml": "" }) })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("cannot look for a config file here: Node needs --allow-fs-read"),
  });
});

test("the manual's first line keeps Node from taking --env-file for its own", async () => {
  const script = join(dir, "first-line.js");
  chmodSync(script, 0o755);
  const env = { PATH: dirname(process.execPath) };
  expect(await exec(script, ["--env-file", "absent.env"], { env })).toMatchObject({ stdout: "absent.env\n" });
});
