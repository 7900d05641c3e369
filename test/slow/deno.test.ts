import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { exec } from "../support/process.js";
import { folder, repo } from "../support/project.js";
import { runtime } from "../support/runtimes.js";

const program = (root: string, settings = "") => `
  import { command, flag, main, textFile, withBatteries } from "@bunting/cli";
  const app = command({
    name: "app",
    ${settings}
    flags: {
      port: flag.int({ default: 1 }),
      file: flag.path({ exists: true }),
      fail: flag.boolean(),
      copy: flag.boolean(),
      variable: flag.string(),
    },
    run({ flags, env }) {
      if (flags.fail) throw new Error("it failed");
      console.log(flags.copy ? { ...env }.APP_PORT : flags.variable ? env[flags.variable] : flags.port);
    },
  });
  await main(${root});`;

const programs = folder({
  "package.json": '{ "type": "module" }',
  "core.js": program("app"),
  "prefixed.js": program("app", 'envPrefix: "APP",'),
  "token.js": program(
    "app.withCommands({ show: command({ flags: { token: flag.string({ sources: [textFile('token')] }) }, run() {} }) })",
  ),
  "batteries.js": program("withBatteries(app)"),
});
// Deno lets a program load what is inside node_modules, and a link would lead out of it.
for (const name of readdirSync(join(repo, "packages"))) {
  for (const part of ["package.json", "dist"]) {
    cpSync(join(repo, "packages", name, part), join(programs, "node_modules/@bunting", name, part), {
      recursive: true,
    });
  }
}
const top = folder({
  "work/.app.yaml": "port: 7",
  "work/other.toml": "port = 8",
  "work/sub/empty": "",
  "home/.config/app/config.yaml": "port: 9",
});
const work = join(top, "work");
const cache = folder();

async function deno(permissions: string[], line: string, { cwd = work, env = {}, input = "" } = {}) {
  const [script, ...words] = line.split(" ");
  return exec(await runtime("Deno"), ["run", "--no-lock", ...permissions, join(programs, script), ...words], {
    cwd,
    input,
    env: { HOME: join(top, "home"), DENO_DIR: cache, DENO_NO_UPDATE_CHECK: "1", ...env },
  });
}

const PERMISSIONS = ["read", "write", "env", "sys", "net", "run", "ffi", "import"];
const without = (...missing: string[]) =>
  PERMISSIONS.filter((name) => !missing.includes(name)).map((name) => `--allow-${name}`);
const prints = (stdout: unknown) => ({ exitCode: 0, stdout, stderr: "" });
/** One of our errors, and no uncaught one. */
const fails = (exitCode: number, pattern: RegExp) => ({
  exitCode,
  stdout: "",
  stderr: expect.stringMatching(new RegExp(`^(?!.*Uncaught)(?:warning: .*\\n)*error: [^]*${pattern.source}`)),
});

describe.each([...PERMISSIONS.map((name) => [name, without(name)] as const), ["any", []] as const])(
  "without %s permission",
  (missing, permissions) => {
    const lacks = (name: string) => missing === name || missing === "any";
    const run = (line: string, options?: Parameters<typeof deno>[2]) => deno([...permissions], line, options);

    test("core runs, and reports errors", async () => {
      expect(await run("core.js --port 2")).toMatchObject(prints("2\n"));
      expect(await run("core.js --fail")).toMatchObject({ exitCode: 1, stderr: "error: it failed\n" });
    });

    test("help and a usage error are printed", async () => {
      expect(await run("batteries.js --help")).toMatchObject(prints(expect.stringContaining("--port PORT")));
      expect(await run("batteries.js --prot")).toMatchObject(fails(2, /did you mean --port\?/));
    });

    test("a config file is read and explained, or the permission is named", async () => {
      const [ran, explained] = [await run("batteries.js"), await run("batteries.js config explain")];
      if (lacks("read")) {
        expect(ran).toMatchObject(fails(2, /work: cannot look for a config file here: Deno needs --allow-read/));
        expect(explained.stderr).toContain("--allow-read");
      } else {
        const stderr = lacks("env") ? expect.stringMatching(/^warning: .* user's config file.*--allow-env.*\n$/) : "";
        expect(ran).toMatchObject({ exitCode: 0, stdout: "7\n", stderr });
        expect(explained).toMatchObject({ exitCode: 0, stdout: expect.stringContaining(".app.yaml:1") });
      }
    });

    test("Tab is answered, or the permission is named", async () => {
      expect(
        await run("batteries.js completion __complete --exchange=1", { env: { BUNTING_WORDS: ":--po" } }),
      ).toMatchObject(
        lacks("env") ? fails(1, /"BUNTING_WORDS".*--allow-env/) : prints(expect.stringContaining("word\t--port")),
      );
    });
  },
);

describe("variables", () => {
  const env = { APP_PORT: "3", COLUMNS: "30" };

  test("one that a flag or a handler needs is never passed over", async () => {
    expect(await deno([], "prefixed.js", { env })).toMatchObject(fails(1, /"APP_PORT".*--allow-env/));
    expect(await deno([], "core.js --variable HOME")).toMatchObject(fails(1, /"HOME".*--allow-env/));
  });

  test("a fault in the line comes ahead of one that is refused", async () => {
    expect(await deno([], "prefixed.js --prot")).toMatchObject(fails(2, /did you mean --port\?/));
  });

  test("the program's own are enough", async () => {
    const own = ["--allow-env=APP_*"];
    expect(await deno(own, "prefixed.js", { env })).toMatchObject(prints("3\n"));
    expect(await deno(own, "prefixed.js --prot")).toMatchObject(fails(2, /did you mean --port\?/));
    expect(await deno([], "prefixed.js --help")).toMatchObject(prints(expect.stringContaining("APP_PORT")));
  });

  test("one that is denied by name stops neither help nor a copy of the others", async () => {
    const allBut = ["--allow-env", "--deny-env=COLUMNS"];
    expect(await deno(allBut, "core.js --help", { env })).toMatchObject({ exitCode: 0 });
    expect(await deno(allBut, "core.js --copy", { env })).toMatchObject(prints("3\n"));
  });

  test("the manual needs none", async () => {
    expect(await deno([], "batteries.js docs --format man")).toMatchObject(prints(expect.stringContaining(".TH")));
  });
});

describe("files", () => {
  test.each([
    ["batteries.js --config other.toml", /other\.toml: cannot read the config file: .*--allow-read/],
    ["token.js show", /token: cannot read the file: .*--allow-read/],
    ["core.js --file other.toml", /--file.*--allow-read/],
  ])("%s names the permission", async (line, pattern) => {
    expect(await deno(without("read"), line)).toMatchObject(fails(2, pattern));
  });

  test("standard input needs none", async () => {
    expect(await deno([], "batteries.js --config -", { input: "port: 4" })).toMatchObject(prints("4\n"));
  });

  test("with the working folder alone, the places that were left out are named", async () => {
    expect(await deno(["--allow-env", "--allow-read=."], "batteries.js")).toMatchObject({
      exitCode: 0,
      stdout: "7\n",
      stderr: `warning: did not look for config files in ${top}/home/.config/app, /etc/app: Deno needs --allow-read for that, or --ignore-read to do without\n`,
    });
  });

  test("a permission for the file alone is enough", async () => {
    const permissions = ["--allow-env", "--allow-read=.app.yaml"];
    expect(await deno(permissions, "batteries.js")).toMatchObject({ exitCode: 0, stdout: "7\n" });
  });

  test("the flags that the messages offer do without files", async () => {
    expect(await deno(["--ignore-env", "--ignore-read"], "batteries.js")).toMatchObject(prints("1\n"));
    expect(await deno(["--ignore-env", "--allow-read"], "batteries.js")).toMatchObject(prints("7\n"));
  });

  test("a file in a parent folder needs the user's id, to check its owner", async () => {
    const cwd = join(work, "sub");
    expect(await deno(without("sys"), "batteries.js", { cwd })).toMatchObject(fails(1, /"uid".*--allow-sys/));
    expect(await deno([...without("sys"), "--allow-sys=uid"], "batteries.js", { cwd })).toMatchObject(prints("7\n"));
  });
});
