import { spawn } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, test, vi } from "vitest";
import { exec, isInstalled } from "./process.js";
import { folder } from "./project.js";
import { runtime } from "./runtimes.js";

export const SHELLS = ["bash", "zsh", "fish"] as const;
export type ShellName = (typeof SHELLS)[number];
/** Nushell comes from the registry, so only slow tests open it. */
type AnyShell = ShellName | "nushell";

export interface ShellOptions {
  /** The shell's working folder. */
  cwd: string;
  /** Programs to put on the PATH: each name with the JavaScript file that Node runs for it. */
  programs?: Record<string, string>;
  /** Lines for the shell's start-up file, such as `loadCompletion(shell, "app completion")`. */
  setup?: string;
  /** Files in the temporary HOME. `~/.zfunc` is in zsh's fpath. */
  home?: Record<string, string>;
  env?: Record<string, string>;
}

export type Terminal = Awaited<ReturnType<typeof openShell>>;

/** Whether tests of this shell are skipped. Under CI they are not, and fail without it. */
export const lacksShell = (shell: ShellName) => !process.env.CI && !(isInstalled(shell) && isInstalled("tmux"));

/** `test` for what needs this shell in a terminal. */
export const testInShell = (shell: ShellName) => test.skipIf(lacksShell(shell));

/** The start-up line that loads the script which `command` prints. */
export const loadCompletion = (shell: ShellName, command: string) =>
  ({ bash: `eval "$(${command} bash)"`, zsh: `source <(${command} zsh)`, fish: `${command} fish | source` })[shell];

// Ctrl-T saves the line being edited and replaces it with DONE. A shell handles keys in order, so once DONE is on
// the screen every Tab ahead of it has been dealt with.
const DONE = "#done";
const PROMPT = "ready>";
const START: Record<AnyShell, { file: string; command: string[]; text: string }> = {
  bash: {
    file: ".bashrc",
    command: ["bash", "--noprofile", "-i"],
    text: `PS1='${PROMPT} '
      _save() { printf %s "$READLINE_LINE" > ~/line; READLINE_LINE='${DONE}'; }
      bind -x '"\\C-t": _save'`,
  },
  zsh: {
    file: ".zshrc",
    command: ["zsh", "--no-globalrcs", "-i"],
    text: `PS1='${PROMPT} '
      fpath=(~/.zfunc $fpath); autoload -Uz compinit; compinit -u -D
      _save() { print -rn -- "$BUFFER" > ~/line; BUFFER='${DONE}'; zle -R -c; }
      bindkey -e; zle -N _save; bindkey '^T' _save`,
  },
  fish: {
    file: ".config/fish/config.fish",
    command: ["fish", "-i"],
    text: `function fish_prompt; printf '${PROMPT} '; end
      set -g fish_greeting; set -g fish_autosuggestion_enabled 0
      function _save; printf %s (commandline) > ~/line; commandline -r '${DONE}'; end
      bind \\ct _save`,
  },
  nushell: {
    file: ".config/nushell/config.nu",
    command: ["nu", "--no-history", "--interactive"],
    text: `$env.PROMPT_COMMAND = ''; $env.PROMPT_COMMAND_RIGHT = ''; $env.PROMPT_INDICATOR = '${PROMPT} '
      $env.config.show_banner = false; $env.config.show_hints = false
      $env.config.keybindings ++= [{name: save, modifier: control, keycode: char_t, mode: emacs, event: [
        {send: esc}
        {send: executehostcommand, cmd: "commandline | save --force ~/line; commandline edit --replace '${DONE}'"}
      ]}]`,
  },
};

const open = new Set<() => Promise<unknown>>();
afterAll(() => Promise.all([...open].map((close) => close())));

/** Runs a program in a tmux server of its own. Control mode takes each command on a pipe, which saves a process. */
export function startTmux(socket: string, program: string[], cwd: string, env: Record<string, string>) {
  const session = ["new-session", "-x", "160", "-y", "50", "--", ...program];
  const client = spawn("tmux", ["-S", socket, "-u", "-f", "/dev/null", "-C", ...session], { cwd, env });
  const ended = new Promise<void>((resolve, reject) => client.on("close", () => resolve()).on("error", reject));
  const replies: ((text: string) => void)[] = [];
  let reply: string[] | undefined;
  client.stdin.on("error", () => {});
  createInterface(client.stdout).on("line", (line) => {
    // A last field of 1 marks the reply to a command from the pipe.
    if (/^%begin \d+ \d+ 1$/.test(line)) reply = [];
    else if (reply && /^%(end|error) \d+ \d+ 1$/.test(line)) {
      replies.shift()?.(reply.join("\n"));
      reply = undefined;
    } else reply?.push(line);
  });
  const tmux = (...words: string[]) =>
    new Promise<string>((resolve, reject) => {
      replies.push(resolve);
      ended.then(() => reject(new Error(`${program[0]} or its terminal has ended`)), reject);
      client.stdin.write(`${words.join(" ")}\n`);
    });
  const stop = () => {
    client.stdin.write("kill-server\n");
    return ended;
  };
  return { tmux, stop };
}

/** Starts an interactive shell in a terminal, with a HOME and a tmux server of its own. It ends with the test file. */
export async function openShell(shell: AnyShell, options: ShellOptions) {
  const { file, command, text } = START[shell];
  const home = folder({ ...options.home, [file]: `${text}\n${options.setup ?? ""}\n` });
  // Without this folder, fish starts a job in the background that reads every man page.
  mkdirSync(join(home, ".local/share/fish/generated_completions"), { recursive: true });
  for (const [name, script] of Object.entries(options.programs ?? {})) {
    const path = join(home, "bin", name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `#!/bin/sh\nexec '${process.execPath}' '${script}' "$@"\n`);
    chmodSync(path, 0o755);
  }
  if (shell === "nushell") {
    mkdirSync(join(home, "bin"), { recursive: true });
    symlinkSync(await runtime("Nushell"), join(home, "bin/nu"));
    writeFileSync(join(home, ".config/nushell/env.nu"), "");
  }
  // On macOS, Nushell would look for its files elsewhere.
  const config = shell === "nushell" && { XDG_CONFIG_HOME: join(home, ".config") };
  const env = { HOME: home, PATH: `${home}/bin:${process.env.PATH}`, LANG: "C.UTF-8", ...config, ...options.env };
  const { tmux, stop } = startTmux(join(home, "tmux"), command, options.cwd, env);
  const close = async () => open.delete(close) && stop();
  open.add(close);
  const screen = async () => (await tmux("capture-pane", "-p", "-J")).replace(/ +$/gm, "").trim();
  const shown = (pattern: RegExp) =>
    vi.waitFor(
      async () => {
        const now = await screen();
        if (!pattern.test(now)) throw new Error(`${shell} never showed ${pattern}. The screen:\n${now}`);
        return now;
      },
      { timeout: 20_000, interval: 5 },
    );
  // As bytes, so that tmux takes nothing for a key's name or the end of its own command.
  const send = (keys: string) => tmux("send-keys", "-H", ...[...Buffer.from(keys)].map((byte) => byte.toString(16)));
  const clear = async () => {
    await send("\x05\x15\x0c");
    await shown(new RegExp(`^${PROMPT}$`));
  };
  const finish = async () => {
    await send("\x14");
    return shown(new RegExp(DONE));
  };
  const edit = async (keys: string) => {
    await clear();
    await send(keys);
    return { screen: await finish(), line: readFileSync(join(home, "line"), "utf8") };
  };
  /** Types `typed`, with the cursor ahead of `after`, and presses Tab. Returns the line that is left. */
  const tab = async (typed: string, after = "") =>
    (await edit(`${typed}${after}${"\x02".repeat([...after].length)}\t`)).line;

  const greeting = await shown(new RegExp(`${PROMPT}$`));
  return {
    home,
    /** What the shell printed as it started, ahead of its first prompt. */
    greeting: greeting.slice(0, -PROMPT.length).trim(),
    tab,
    /** As `tab`, but returns the words that the shell makes of the line, the program's name first. */
    async words(typed: string, after = "") {
      const line = await tab(typed, after);
      const plain = { bash: "--norc", zsh: "--no-rcs", fish: "--no-config", nushell: "--no-config-file" }[shell];
      const words = [plain, "-c", `printf '%s\\0' ${line}`];
      const { stdout, stderr } = await exec(command[0] as string, words, { cwd: options.cwd, env });
      if (stderr) throw new Error(`${shell} cannot read the line ${line}: ${stderr}`);
      return stdout.split("\0").slice(0, -1);
    },
    /** Types `typed` and asks for the list of candidates. Returns the screen once it matches `until`. */
    async list(typed: string, until: RegExp) {
      await clear();
      await send(`${typed}${{ bash: "\x1b?", zsh: "\x04", fish: "\t", nushell: "\t" }[shell]}`);
      const listed = await shown(until);
      await finish();
      return listed;
    },
    /** Runs a line. Returns the screen once it matches `until`, and the next prompt is there. */
    async enter(line: string, until: RegExp) {
      await clear();
      await send(`${line}\r`);
      await shown(until);
      return shown(new RegExp(`${PROMPT}$`));
    },
    /** Types `typed` and presses Tab. Returns whatever the screen holds apart from the prompt's own line. */
    async noise(typed: string) {
      const lines = (await edit(`${typed}\t`)).screen.split("\n");
      return lines.filter((line) => line !== `${PROMPT} ${DONE}`).join("\n");
    },
    close,
  };
}
