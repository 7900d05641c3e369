import { beforeAll, expect, test } from "vitest";
import type { Ended } from "../support/process.js";
import { describeOnWindows, openWindows, type WindowsCase } from "../support/wine.js";

// Windows Node under wine. Everything is on C: and D:, since on Z: Linux's own files, such as /dev/stdin, hide faults.

const APP = "C:\\Program Files\\my app\\app.mjs";
const HOME = "C:\\users\\Jo Doe";
const WORK = `${HOME}\\work`;
const ELSEWHERE = "C:\\git home";

const FILES = {
  [APP]: `import { arg, command, flag, main, textFile, withBatteries } from "@bunting/cli";
    import { dotenvFile } from "@bunting/config-env";
    const after = () => console.error("after");
    const app = command({
      name: "app",
      envPrefix: "APP",
      flags: {
        port: flag.int({ default: 1 }),
        file: flag.path({ exists: "file" }),
        token: flag.string({ sources: [textFile(({ env }) => env.TOKEN_FILE)] }),
      },
      config: () => dotenvFile(".env", { optional: true }),
      run: ({ flags }) => console.log(JSON.stringify(flags)),
      commands: {
        fail: command({
          args: { code: arg.int({ default: 0 }) },
          run({ args }) {
            throw Object.assign(new Error("it failed"), args.code && { exitCode: args.code });
          },
        }),
        variable: command({ run: ({ env }) => console.log(env.some_NAME, "SOME_name" in env, "other" in env) }),
        block: command({
          after,
          run({ stdout }) {
            for (let count = 0; count < 100; count++) stdout.write("line\\n".repeat(20_000));
          },
        }),
        drip: command({
          after,
          async run() {
            for (;;) await new Promise((done) => setTimeout(done, 5, console.log("line")));
          },
        }),
      },
    });
    await main(withBatteries(app), process.env.COPY ? { env: { ...process.env } } : {});`,
  "C:\\named.mjs": `import { command, flag, main } from "@bunting/core";
    import { yamlFile } from "@bunting/config-yaml";
    const config = () => yamlFile("~\\\\own.yaml");
    await main(command({ flags: { port: flag.int() }, config, run: ({ flags }) => console.log(flags.port) }));`,
  "C:\\run.mjs": `import { command, flag, run } from "@bunting/core";
    const app = command({ flags: { port: flag.int({ env: "PORT" }) }, run: ({ flags }) => console.log(flags.port) });
    await run(app, [], { env: { Port: "8" } });`,
  [`${WORK}\\empty`]: "",
  [`${HOME}\\own.yaml`]: "port: 2\r\n",
  [`${HOME}\\token`]: "mine\r\n",
  [`${HOME}\\project\\.app.toml`]: "port = 3\r\n",
  [`${HOME}\\project\\sub\\empty`]: "",
  [`${HOME}\\python\\.env\\pyvenv.cfg`]: "",
  [`${ELSEWHERE}\\own.yaml`]: "port: 99",
  [`${ELSEWHERE}\\token`]: "not mine",
  "C:\\users\\.app.yaml": "port: 99",
  "D:\\Roaming data\\app\\config.yaml": "port: 4\r\n",
  "D:\\my data\\app.json": '{ "port": 5, "file": "in put.txt" }',
  "D:\\my data\\in put.txt": "",
};

const app = (words: string[], more: Partial<WindowsCase> = {}): WindowsCase => ({
  words: [APP, ...words],
  cwd: WORK,
  ...more,
  env: { USERPROFILE: HOME, HOME: ELSEWHERE, ...more.env },
});
const prints = (stdout: unknown) => ({ exitCode: 0, stderr: "", stdout });
const gives = (flags: object) => prints(`${JSON.stringify({ port: 1, ...flags })}\n`);
const fails = (exitCode: number, text: string) => ({ exitCode, stdout: "", stderr: expect.stringContaining(text) });
const COPY = "1";

const CASES: Record<string, [WindowsCase, Partial<Record<keyof Ended, unknown>>]> = {
  "a run exits 0, and looks for no file above the home folder": [app([]), gives({})],
  "help exits 0": [app(["--help"]), prints(expect.stringContaining("--port PORT"))],
  "a usage error exits 2": [app(["--prot"]), fails(2, "did you mean --port?")],
  "a thrown error exits 1": [app(["fail"]), fails(1, "error: it failed\n")],
  "an error's own exit code is kept": [app(["fail", "42"]), fails(42, "error: it failed\n")],
  "the reader leaves during a blocked write": [
    app(["block"], { leaveAfterMs: 300 }),
    { exitCode: 0, stderr: "after\n" },
  ],
  "the reader leaves between writes": [app(["drip"], { leaveAfterMs: 0 }), { exitCode: 0, stderr: "after\n" }],
  "--config - is standard input": [app(["--config", "-"], { input: "port: 6\r\n" }), gives({ port: 6, config: "-" })],
  "a variable is read in any case": [app([], { env: { App_Port: "7" } }), gives({ port: 7 })],
  "a variable is read in any case from a copy": [app([], { env: { App_Port: "7", COPY } }), gives({ port: 7 })],
  "a handler reads a copy in any case": [
    app(["variable"], { env: { Some_Name: "x", COPY } }),
    prints("x true false\n"),
  ],
  "run reads its variables in any case": [{ ...app([]), words: ["C:\\run.mjs"] }, prints("8\n")],
  "the user's file is under APPDATA": [app([], { env: { APPDATA: "D:\\Roaming data" } }), gives({ port: 4 })],
  "the user's file is found through a copy": [
    app([], { env: { AppData: "D:\\Roaming data", COPY } }),
    gives({ port: 4 }),
  ],
  "config explain names the project's file": [
    app(["config", "explain"], { cwd: `${HOME}\\project\\sub` }),
    prints(expect.stringMatching(/port +3 +~\\project\\\.app\.toml:1/)),
  ],
  "~ is USERPROFILE in a path flag": [app(["--file", "~\\token"]), gives({ file: `${HOME}\\token` })],
  "~ is USERPROFILE in --config": [app(["--config", "~/own.yaml"]), gives({ port: 2, config: `${HOME}\\own.yaml` })],
  "~ is USERPROFILE in textFile": [app([], { env: { TOKEN_FILE: "~\\token" } }), gives({ token: "mine" })],
  "~ is USERPROFILE in a file that the program names": [{ ...app([]), words: ["C:\\named.mjs"] }, prints("2\n")],
  "a path in a file on another drive starts from that file": [
    app(["--config", "D:\\my data\\app.json"]),
    prints(expect.stringContaining(JSON.stringify({ port: 5, file: "D:\\my data\\in put.txt" }).slice(0, -1))),
  ],
  "a missing path is named as it was typed": [
    app(["--config", "D:\\no such.yaml"]),
    fails(2, "D:\\no such.yaml: no such"),
  ],
  "an optional .env that is a folder is absent": [app([], { cwd: `${HOME}\\python` }), gives({})],
  "Tab is answered": [
    app(["completion", "__complete", "--exchange=1"], { env: { BUNTING_WORDS: ":--po" } }),
    prints(expect.stringContaining("word\t--port")),
  ],
};

describeOnWindows("Windows", () => {
  const NODES = ["Windows Node 20", "Windows Node 22"] as const;
  const ended: Record<string, Record<string, Ended>> = {};
  beforeAll(async () => {
    const windows = await openWindows(FILES);
    const cases = Object.fromEntries(Object.entries(CASES).map(([name, [each]]) => [name, each]));
    for (const node of NODES) ended[node] = await windows.run(cases, node);
  });

  test.each(NODES.flatMap((node) => Object.keys(CASES).map((name) => [node, name])))("%s: %s", (node, name) => {
    expect(ended[node][name]).toMatchObject(CASES[name][1]);
  });
});
