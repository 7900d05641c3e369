// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are a shell's references
import { configFile } from "@bunting/config";
import { chain } from "@bunting/config-chain";
import { dotenvFile, dotenvFormatWith, fromDotenv } from "@bunting/config-env";
import { configCommand } from "@bunting/config-inspect";
import { command, flag } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exec, testWith } from "../../../test/support/process.js";
import { folder } from "../../../test/support/project.js";
import { read, SEEDED } from "../../config/test/support.js";

const a = flag.string({ allowEmpty: true });
const expanded = (text: string, env = {}) => read(fromDotenv(text, { name: "f", expand: true }), { a }, { env });

describe("exact", () => {
  test.each([
    ["APP_PORT=1\nPORT=2", 1],
    ["PORT=2", undefined],
    ["app_port=3", undefined],
    ["PORT 80\napp_port 80", undefined],
  ])("%j gives %j", async (text, port) => {
    const result = await read(fromDotenv(text, { exact: true }), { port: flag.int() });
    expect(result).toMatchObject({ flags: { port }, stderr: "" });
  });

  test("one file can be read in two ways in a run", async () => {
    const cwd = folder({ ".env": "H=h\nAPP_A=$H\nB=$h" });
    const formats = [dotenvFormatWith({ exact: true, expand: true })];
    const config = chain(configFile(".env", { formats }), dotenvFile(".env"));
    expect((await read(config, { a, b: a }, { cwd })).flags).toEqual({ a: "h", b: "$h" });
  });
});

describe("expand", () => {
  test.each([
    ["B=1\nA=$B/${B}x/$E", "1/1x/env"],
    ["E=line\nA=$E", "line"],
    ["A=$E\nE=line", "env"],
    ["A=1\nexport A=$A$A\nexport A\nA=${A}2", "112"],
    ["b=1\nA=[$B]", "[]"],
    ["B=\nA=${B:-${C:-$E}}!", "env!"],
    ['A="${B:-it\'s \\"so\\" \\}}"', 'it\'s "so" }'],
    ["A=\\$E \\${E}", "$E ${E}"],
    ['A="\\$E \\\\$E\\t"', "$E \\env\t"],
    ["A='$E'", "$E"],
    ["A=`${E`", "${E"],
    ["B='$E'\nA=$B", "$E"],
    ["A=$5 $(date) $ a$", "$5 $(date) $ a$"],
    ["A=C:\\temp\\x", "C:\\temp\\x"],
    ["A=$constructor$__proto__", ""],
    ["OTHER=${broken\nA=${E:-$OTHER}", "env"],
  ])("%j gives %j", async (text, value) => {
    expect(await expanded(text, { E: "env" })).toMatchObject({ flags: { a: value }, stderr: "" });
  });

  test.each([
    ["\nA=x${B", "f:2:4: invalid .env: expected ${NAME} or ${NAME:-fallback}"],
    ["A=${}", "f:1:3: invalid .env: expected ${NAME}"],
    ["A=${B:?no}", "f:1:3: invalid .env: expected ${NAME}"],
    ["B=1\nA=${B:-${}}", "f:2:8: invalid .env: expected ${NAME}"],
    ['A="one\n${B:-x"', "f:2:1: invalid .env: a ${ is not closed by }"],
    ['A=${B:-"x"}', "f:1:8: invalid .env: a fallback cannot have quotes"],
    ["B=${C\nA=$B", "f:1:3: invalid .env: expected ${NAME}"],
    ['B="open\nA=$B', "f:1:3: invalid .env: a quote is not closed"],
    [`A=${"${B:-".repeat(101)}${"}".repeat(101)}`, "f:1:503: invalid .env: fallbacks are nested deeper"],
    [`A=0123456789\n${"A=$A$A$A$A$A$A$A$A$A$A\n".repeat(30)}`, "f:8:3: invalid .env: with its variables filled in"],
    ["A=x$A\n".repeat(10_001), "f:10001:1: invalid .env: the value needs a longer chain"],
  ])("fault %# names its line", async (text, start) => {
    const { exitCode, error } = await expanded(text);
    expect([exitCode, error?.slice(0, start.length)]).toEqual([2, start]);
  });

  test("a line is expanded once, and a long chain needs no stack", async () => {
    expect((await expanded(`${"A=$A$A\n".repeat(200)}${"A=x$A\n".repeat(9000)}`)).flags.a).toBe("x".repeat(9000));
  });

  testWith("bash")("it agrees with bash", async () => {
    const name = fc.constantFrom("A", "B", "AB", "_c1", "SET", "EMPTY", "UNSET");
    const textWith = (plain: string[]) =>
      fc.letrec<{ text: string; piece: string }>((tie) => ({
        text: fc.array(tie("piece"), { maxLength: 4 }).map((pieces) => pieces.join("")),
        piece: fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom("x", "B", "1", "_", "/", ":-", "=", "é", "\\$", "$/", "x#", ...plain),
          name.map((each) => `$${each}`),
          name.map((each) => `\${${each}}`),
          fc.tuple(name, tie("text")).map(([each, text]) => `\${${each}:-${text}}`),
        ),
      })).text;
    const value = fc.oneof(
      textWith(["}"]),
      textWith([" ", "}", "\\\\", '\\"', "\n", " # "]).map((text) => `"${text}"`),
      textWith([" ", "${"]).map((text) => `'${text}'`),
    );
    const line = fc.tuple(fc.constantFrom("", "export "), fc.constantFrom("A", "B", "AB", "_c1", "SET"), value);
    const file = fc
      .tuple(fc.array(line, { maxLength: 5 }), value)
      .map(([lines, last]) => [...lines.map(([lead, key, text]) => `${lead}${key}=${text}`), `A=${last}`].join("\n"));
    const texts = fc.sample(file, { ...SEEDED, numRuns: 400 });
    const env = { SET: "a $B 'b'", EMPTY: "" };
    const input = texts.map((text) => `(\n${text}\nprintf '%s\\0' "$A"\n)\n`).join("");
    const shell = await exec("bash", ["--norc", "+B"], { input, env });
    expect(shell.stderr).toBe("");
    const theirs = shell.stdout.split("\0");
    for (const [at, text] of texts.entries())
      expect([text, (await expanded(text, env)).flags?.a]).toEqual([text, theirs[at]]);
  });
});

describe("a secret that is filled in stays masked", () => {
  const program = (text: string) =>
    command({
      name: "app",
      envPrefix: "APP",
      flags: { port: flag.int(), host: flag.string() },
      config: () => fromDotenv(`H=plain\nAPP_HOST=$H\n${text}`, { expand: true }),
      commands: {
        config: configCommand(),
        login: command({ flags: { token: flag.string({ secret: true }) }, run() {} }),
        status: command({ run() {} }),
      },
    });

  test.each([
    ["APP_TOKEN=hunter2\nAPP_PORT=x$APP_TOKEN", {}],
    ["APP_PORT=x$APP_TOKEN", { APP_TOKEN: "hunter2" }],
    ["token=hunter2\nB=${NONE:-$token}\nAPP_PORT=x$B", {}],
    ["APP_TOKEN=hunter2\nAPP_PORT=x$APP_TOKEN\nAPP_TOKEN=other", {}],
    ["APP_PORT=x$PASSWORD\nAPP_TOKEN=me:$PASSWORD", { PASSWORD: "hunter2" }],
  ])("%j", async (text, env) => {
    for (const line of ["login", "status", "config check", "config explain status", "config explain --json login"]) {
      const { stdout, stderr } = await runCommand(program(text), line.split(" "), { env });
      expect(stdout + stderr).toContain("--port");
      expect(stdout + stderr).not.toContain("hunter2");
      if (line.includes("explain")) expect(stdout).toContain("plain");
    }
  });
});
