import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { loadCompletion, openShell, SHELLS, type ShellName, testInShell } from "../support/shell.js";
import { sampleApp } from "./app.js";

async function open(shell: ShellName, env = {}) {
  const { script, cwd } = sampleApp();
  const setup = loadCompletion(shell, "app completion");
  const terminal = await openShell(shell, { cwd, env, setup, programs: { app: script } });
  const ended = (name: string) => {
    const pid = Number(readFileSync(join(cwd, `${name}.pid`), "utf8"));
    return vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow("ESRCH"), { timeout: 20_000 });
  };
  return { ...terminal, ended };
}

/** One test for each shell. They run side by side, since most of their time is spent waiting. */
function inEachShell(title: string, check: (shell: ShellName) => Promise<void>) {
  for (const shell of SHELLS) testInShell(shell).concurrent(`in ${shell}, ${title}`, () => check(shell));
}

inEachShell("a function that blocks the program gets it killed", async (shell) => {
  const terminal = await open(shell);
  expect(await terminal.noise("app faulty --spins ")).toBe("");
  await terminal.ended("spins");
  expect(await terminal.tab("app ser")).toBe("app serve ");
});

inEachShell("a function that never answers is given up on", async (shell) => {
  const terminal = await open(shell);
  expect(await terminal.noise("app faulty --waits ")).toBe("");
  expect(await terminal.tab("app ser")).toBe("app serve ");
});

inEachShell("a function that throws, prints or leaves a timer open leaves the prompt clean", async (shell) => {
  const terminal = await open(shell);
  expect(await terminal.noise("app faulty --throws ")).toBe("");
  expect(await terminal.noise("app faulty --prints ")).toBe("");
  expect(await terminal.tab("app faulty --prints ")).toBe("app faulty --prints clean ");
  expect(await terminal.tab("app faulty --lingers ")).toBe("app faulty --lingers prompt ");
  await terminal.ended("lingers");
});

inEachShell("BUNTING_DEBUG is on unless it is empty, 0 or false", async (shell) => {
  for (const [value, isOn] of [
    ["true", true],
    ["0", false],
    ["false", false],
  ] as const) {
    const terminal = await open(shell, { BUNTING_DEBUG: value });
    // What a function prints is shown or hidden by the script alone.
    expect(await terminal.noise("app faulty --prints "), value).toMatch(isOn ? /^(?=.*logged).*complained/s : /^$/);
    await terminal.close();
  }
});

inEachShell("BUNTING_DEBUG=1 shows a function's error and its output", async (shell) => {
  const terminal = await open(shell, { BUNTING_DEBUG: "1" });
  expect(await terminal.noise("app faulty --throws ")).toContain("Error: no database");
  expect(await terminal.noise("app faulty --prints ")).toMatch(/complained[\s\S]*logged|logged[\s\S]*complained/);
});
