import { type SpawnOptions, spawn, spawnSync } from "node:child_process";
import { test } from "vitest";

export interface Ended {
  exitCode: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

/** Starts a process with nothing of this one's environment but PATH. It is killed if it outlives its time. */
export function start(
  program: string,
  words: string[],
  { input, ...options }: SpawnOptions & { input?: string | Uint8Array } = {},
) {
  const child = spawn(program, words, {
    timeout: 50_000,
    killSignal: "SIGKILL",
    ...options,
    env: { PATH: process.env.PATH, ...options.env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name]?.setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin?.on("error", () => {}).end(input);
  const ended = new Promise<Ended>((resolve, reject) => {
    child.on("error", reject).on("close", (exitCode, signal) => resolve({ exitCode, signal, ...output }));
  });
  /** Waits until either stream has printed a match. */
  const printed = (pattern: RegExp) =>
    new Promise<RegExpExecArray>((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
        if (match) resolve(match);
      };
      look();
      child.stdout?.on("data", look);
      child.stderr?.on("data", look);
      ended.then((end) => reject(new Error(`Ended without printing ${pattern}: ${JSON.stringify(end)}`)), reject);
    });
  return { child, ended, printed };
}

/** Runs a process to its end. */
export const exec = (...input: Parameters<typeof start>) => start(...input).ended;

/** Runs this Node to its end. */
export const node = (words: string[], options?: Parameters<typeof start>[2]) => exec(process.execPath, words, options);

export const isInstalled = (program: string) => spawnSync("sh", ["-c", 'command -v "$0"', program]).status === 0;

/** `test` for what needs a program that `.ci/run` installs. Without it the test is skipped, but under CI it fails. */
export const testWith = (program: string) => test.skipIf(!process.env.CI && !isInstalled(program));
