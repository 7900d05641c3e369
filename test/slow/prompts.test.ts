import { readFileSync } from "node:fs";
import { describe, expect, vi } from "vitest";
import { testWith } from "../support/process.js";
import { inTerminal } from "./prompt-terminal.js";

const test = testWith("tmux");
const DOWN = "\x1b[B";

/** Types each text once its pattern shows, and expects the run to print this, end so, and leave the terminal as it was. */
async function dialogue(line: string, steps: [RegExp, string][], printed: string, exitCode = 0) {
  const terminal = await inTerminal(line);
  for (const [pattern, keys] of steps) await terminal.type(pattern, keys);
  const ended = await terminal.ended();
  expect(ended.screen.replaceAll("\n", "")).toContain(printed);
  expect(ended.screen).toMatch(new RegExp(`exit ${exitCode}$`));
  expect(ended.hasCursor).toBe(true);
  return { ...ended, file: terminal.file };
}

describe("widgets", () => {
  test.each([
    ["text", [[/Name/, "wörx\x7fd\r"]], '"wörd"'],
    ["port", [[/default: 80/, "\r"]], "80"],
    [
      "port",
      [
        [/port/, "1000\r"],
        [/error: invalid value "1000"/, "81\r"],
      ],
      "81",
    ],
    [
      "bool",
      [
        [/y\/n/, "\r"],
        [/is needed/, "n\r"],
      ],
      "false",
    ],
    ["choice", [[/asia/, `${DOWN}\r`]], '"us"'],
    ["choices", [[/asia/, ` ${DOWN}${DOWN} \r`]], '["eu","asia"]'],
    ["list", [[/Ports/, "1\r2\r\r"]], "[1,2]"],
    [
      "tuple",
      [
        [/1 of 2/, `${DOWN}\r`],
        [/size/, "3\r"],
      ],
      '["y",3]',
    ],
    ["branch", [[/next/, `ne${DOWN}\r`]], '"next"'],
    ["branch", [[/next/, "ma\r"]], '"ma"'],
    ["branch", [[/next/, "main\x7f\r"]], '"mai"'],
    ["branch", [[/next/, "ma\t\r"]], '"main"'],
    ["branch", [[/next/, "zz\t\r"]], '"zz"'],
    [
      "branch",
      [
        [/next/, "\r"],
        [/is needed/, "other\r"],
      ],
      '"other"',
    ],
  ])("%s, with %j", (name, steps, value) => dialogue(`app ${name}`, steps, `{"it":${value}}`).then(() => {}));

  test("Tab completes a path as far as the files agree, through folders", async () => {
    const line = "mkdir src; touch src/main-a.ts src/main-b.ts; app file";
    await dialogue(
      line,
      [
        [/src\//, "s\t"],
        [/main-b/, "\tb\t\r"],
      ],
      '{"it":"src/main-b.ts"}',
    );
  });

  test("a choice that is not required can be left out", async () => {
    await dialogue("app maybe", [[/\(none\)/, "\r"]], "{}");
  });

  test("standard output, sent to a file, gets only the result", async () => {
    const { file } = await dialogue("app choice > out", [[/● eu/, `${DOWN}\r`]], "us");
    expect(file("out")).toBe('{"it":"us"}\n');
  });

  test.each([
    ["choice", [[/● eu/, `${DOWN}\r`]], '"us"'],
    ["choices", [[/3\) asia/, "3, eu\r"]], '["asia","eu"]'],
    [
      "port",
      [
        [/port/, "x\r"],
        [/error:/, "\r"],
      ],
      "80",
    ],
  ])("%s with NO_COLOR", async (name, steps, value) => {
    const { bytes } = await dialogue(`NO_COLOR=1 app ${name}`, steps, `{"it":${value}}`);
    expect(bytes.split("\x1b").filter((code) => /^\[[\d;]*m/.test(code))).toEqual([]);
  });

  test.each([
    [
      "choice",
      [
        [/asia\n>/, "9\r"],
        [/error:.*>$/s, "2\r"],
      ],
      '"us"',
    ],
    ["branch", [[/next \(Soon\)\n>/, "maix\x7fn\r"]], '"main"'],
    ["bool", [[/>/, "yes\r"]], "true"],
    ["list", [[/>/, "1\r2\r\r"]], "[1,2]"],
  ])("%s on a dumb terminal, which gets no control code", async (name, steps, value) => {
    expect((await dialogue(`TERM=dumb app ${name}`, steps, `{"it":${value}}`)).bytes).not.toContain("\x1b");
  });
});

describe.each(["xterm-256color", "dumb"])("on %s", (term) => {
  const app = `TERM=${term} app`;

  test("a secret never reaches the screen", async () => {
    const steps = [
      [/Token/, "zq7zq\r"],
      [/short/, "zq7zq-one\rzq7zq-two\r"],
      [/one\s+line/, "zq7zq-lonx\x7fg\r"],
    ];
    expect((await dialogue(`${app} secret`, steps, "gnol-qz7qz")).bytes).not.toContain("zq7");
  });

  test("an author's text sends no control code", async () => {
    const steps = [
      [/owned/, term === "dumb" ? "1\r" : "\r"],
      [/B\?/, "x\r"],
      [/error/, "\r"],
      [/y\/N/, "y\r"],
    ];
    const { bytes } = await dialogue(`${app} evil`, steps, "\\x1b]0;owned");
    for (const code of ["\x1b]", "\x07", "\x1b[2J"]) expect(bytes).not.toContain(code);
  });

  test.each([
    ["y\r", "dropped", 0],
    ["\r", "not confirmed", 1],
    ["yellow\rno\r", "not confirmed", 1],
    ["\x04", "the input ended", 1],
  ])("confirm, with %j", async (keys, printed, exitCode) => {
    await dialogue(`${app} drop`, [[/y\/N/, keys]], printed, exitCode);
  });

  test.each([
    ["before the program starts", `echo ready; until read -t 0; do sleep 0.02; done; ${app} drop`, /ready/, "y\ry\ry"],
    ["with the answer before it", `${app} rename`, /Name/, "a\ry\r"],
  ])("a yes that is typed %s does not confirm", async (_name, line, pattern, keys) => {
    await dialogue(
      line,
      [
        [pattern, keys],
        [/y\/N/, "\r"],
      ],
      "not confirmed",
      1,
    );
  });

  test.each(["text", "choice", "secret"])("Ctrl-C in %s ends as SIGINT does", async (name) => {
    await dialogue(`${app} ${name}`, [[/\w\?/, "\x03"]], "", 130);
  });

  test.each(["secret", "outer"])("SIGTERM in %s brings back the cursor and echo", async (name) => {
    const terminal = await inTerminal(`${app} ${name}`);
    await terminal.shown(/\w\?/);
    process.kill(Number(terminal.file("pid")), "SIGTERM");
    const { screen, hasCursor } = await terminal.ended();
    expect(screen).toMatch(name === "outer" ? /cleaned.*exit 143$/s : /exit 143$/);
    expect(hasCursor).toBe(true);
  });

  test.each([app, `setsid env TERM=${term} bash -c "$(declare -f app); app \\$0"`])(
    "a terminal that closes ends %s",
    async (start) => {
      const terminal = await inTerminal(`${start} drop > out; sleep 100`);
      await terminal.shown(/y\/N/);
      const isRunning = () => {
        try {
          return !/\) Z /.test(readFileSync(`/proc/${terminal.file("pid")}/stat`, "utf8"));
        } catch {
          return false;
        }
      };
      await terminal.close();
      await vi.waitUntil(() => !isRunning(), { timeout: 20_000 });
      expect(terminal.file("out")).toBe("");
    },
  );

  test.each(["reads", "iterates"])("the command %s its input after a question", async (name) => {
    await dialogue(
      `${app} ${name}`,
      [
        [/Name/, "a\r"],
        [/reading/, "more\r"],
      ],
      "got more",
    );
  });
});

test("Ctrl-C in a nested run reaches the outer run's after hook", async () => {
  await dialogue("app outer", [[/Name/, "\x03"]], "cleaned", 130);
});

test("Ctrl-C still stops a busy command after a question", async () => {
  await dialogue(
    "app spins",
    [
      [/Name/, "a\r"],
      [/spinning/, "\x03"],
    ],
    "",
    130,
  );
});

describe.each([
  ["text", "missing required flag --it"],
  ["drop", "--yes"],
])("%s never hangs and never agrees", (name, message) => {
  test.each([
    ["an open pipe", "app NAME < <(sleep 100)"],
    ["/dev/null", "app NAME < /dev/null"],
    ["a closed input", "app NAME <&-"],
    ["piped text", "yes | app NAME"],
    ["CI", "CI=1 app NAME"],
    ["a variable that says yes", "APP_YES=true app NAME --no-input"],
    ["standard error in a pipe", "set -o pipefail; app NAME 2>&1 | cat"],
  ])("with %s", async (_name, line) => {
    await dialogue(line.replace("NAME", name), [], message, 2);
  });
});
