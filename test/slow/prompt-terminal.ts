import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { folder, project } from "../support/project.js";
import { startTmux } from "../support/shell.js";

const APP = `
  import { writeFileSync } from "node:fs";
  import { arg, command, flag, main, run as nested } from "@bunting/core";
  import { withPrompts } from "@bunting/prompt";
  writeFileSync("pid", String(process.pid));
  const required = true;
  const run = ({ flags: { yes, noInput, ...flags } }) => console.log(JSON.stringify(flags));
  const one = (it, more) => command({ flags: { it }, run, ...more });
  const name = flag.string({ required, prompt: "Name?" });
  const evil = "a\\x1b]0;owned\\x07b\\x1b[2Jc";
  const commands = {
    text: one(name),
    port: one(flag.int({ default: 80, max: 999, prompt: "Which port should the server listen on today?" })),
    bool: one(flag.boolean({ required, prompt: "Fast?" })),
    choice: one(flag.choice(["eu", "us", "asia"], { required, prompt: "Region?" })),
    maybe: one(flag.choice(["eu", "us"], { prompt: "Region?" })),
    choices: one(flag.choice(["eu", "us", "asia"], { required, multiple: true, prompt: "Regions?" })),
    list: one(flag.int({ required, multiple: true, prompt: "Ports?" })),
    tuple: one(flag.tuple([arg.choice(["x", "y"]), arg.int({ placeholder: "size" })], { required, prompt: "Axis?" })),
    branch: one(flag.string({ required, prompt: "Branch?", complete: () => ["main", { value: "next", description: "Soon" }] })),
    secret: command({
      flags: { it: flag.string({ required, secret: true, argv: false, prompt: "Token?", validate: (text) => text.length < 8 ? text + " is short" : undefined }) },
      run: ({ flags }) => console.log([...flags.it].reverse().join("")),
    }),
    evil: command({
      flags: {
        a: flag.choice([evil], { required, prompt: evil }),
        b: flag.string({ prompt: "B?", default: evil, complete: () => [evil, { value: "ok", description: evil }], validate: () => evil }),
      },
      confirm: evil,
      run() {},
    }),
    file: one(flag.path({ required, exists: "file", prompt: "File?" })),
    rename: one(name, { confirm: "Rename it?" }),
    drop: command({ confirm: "Drop it?", run: () => console.log("dropped") }),
    reads: one(name, { run: ({ stdin }) => { console.log("reading"); stdin.once("data", (line) => { console.log("got " + line); stdin.pause(); }); } }),
    iterates: one(name, { async run({ stdin }) { console.log("reading"); for await (const line of stdin) return console.log("got " + line); } }),
    spins: one(name, { run() { console.log("spinning"); for (;;); } }),
    outer: command({ run: (input) => nested(input.command.root, ["text"], input), after: () => console.log("cleaned") }),
  };
  await main(withPrompts(command({ name: "app", envPrefix: "APP", commands })));`;

const app = join(project({ "app.js": APP }), "app.js");

/** Runs a line of bash, in which `app` is the program above, in a terminal 40 columns wide. */
export async function inTerminal(line: string) {
  const home = folder({
    "run.sh": `app() { '${process.execPath}' '${app}' "$@"; }
      until [ -e go ]; do sleep 0.02; done
      trap : INT
      before=$(stty -g)
      ${line}
      code=$?
      [ "$(stty -g)" = "$before" ] && echo "exit $code" || echo "exit $code, with the terminal changed"
      exec sleep 100`,
  });
  const env = { HOME: home, PATH: `${process.env.PATH}`, LANG: "C.UTF-8" };
  const { tmux, stop } = startTmux(join(home, "tmux"), ["bash", "run.sh"], home, env);
  let stopped: Promise<void> | undefined;
  const close = () => (stopped ??= stop());
  onTestFinished(close);
  await tmux("refresh-client", "-C", "40x30");
  await tmux("pipe-pane", `"cat > ${home}/bytes"`);
  await tmux("run-shell", `"touch ${home}/go"`);
  const file = (name: string) => (existsSync(join(home, name)) ? readFileSync(join(home, name), "utf8") : "");
  const shown = (pattern: RegExp) =>
    vi.waitFor(
      async () => {
        const now = (await tmux("capture-pane", "-p")).replace(/ +$/gm, "").trim();
        if (!pattern.test(now)) throw new Error(`Never showed ${pattern}. The screen:\n${now}`);
        return now;
      },
      { timeout: 20_000, interval: 10 },
    );
  return {
    file,
    close,
    shown,
    /** Waits for a pattern, and then types. */
    async type(pattern: RegExp, keys: string) {
      await shown(pattern);
      await tmux("send-keys", "-H", ...[...Buffer.from(keys)].map((byte) => byte.toString(16)));
    },
    /** Waits for the line to end. Returns the screen, and every byte that was sent to it. */
    async ended() {
      const screen = await shown(/exit \d+/);
      await vi.waitUntil(() => /exit \d+/.test(file("bytes")), { timeout: 20_000, interval: 10 });
      if (process.env.SCREENS) console.log(`${line}\n${screen}`);
      return { screen, bytes: file("bytes"), hasCursor: (await tmux("display", "-p", '"#{cursor_flag}"')) === "1" };
    },
  };
}
