import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { withBatteries } from "@bunting/cli";
import { arg, command, run } from "@bunting/core";
import { expect, test } from "vitest";
import { folder, project } from "../support/project.js";
import { loadCompletion, openShell, SHELLS, testInShell } from "../support/shell.js";

const dir = project({
  "app.js": `
    import { withBatteries } from "@bunting/cli";
    import { arg, command, flag, main } from "@bunting/core";
    await main(withBatteries(command({
      name: "app",
      parsing: { argFiles: true, camelCase: true, dots: true },
      flags: {
        project: flag.choice(["web", "api"], { multiple: true, greedy: true }),
        mount: flag.tuple([arg.choice(["readonly"]), arg.path()]),
        logLevel: flag.choice(["warn"]),
        define: flag.map({ complete: () => ["mode=dev"] }),
      },
      args: { paths: arg.path({ multiple: true }) },
      run() {},
    })));`,
});

for (const shell of SHELLS) {
  testInShell(shell).concurrent(`${shell} completes the lines of a program that has moved over`, async () => {
    const cwd = folder({ "more.rsp": "--log-level", "source.txt": "" });
    execFileSync("mkfifo", [join(cwd, "queue")]);
    const setup = loadCompletion(shell, "app completion");
    const terminal = await openShell(shell, { cwd, setup, programs: { app: join(dir, "app.js") } });
    for (const [typed, completed] of [
      ["app --project web a", "app --project web api "],
      ["app --mount readonly so", "app --mount readonly source.txt "],
      ["app --logL", "app --logLevel "],
      ["app --define.m", "app --define.mode=dev "],
      ["app @mo", "app @more.rsp "],
      ["app @more.rsp w", "app @more.rsp warn "],
      ["app @queue --proj", "app @queue --project "],
      ["app docs sou", "app docs source.txt "],
    ] as const)
      expect(await terminal.tab(typed)).toBe(completed);
  });
}

const lint = withBatteries(
  command({
    name: "lint",
    args: { paths: arg.string({ multiple: true, complete: ({ args }) => [`after-${args.paths}`, "chekc"] }) },
    run() {},
  }),
);

test.each([
  ["docs ", ["after-docs", "chekc"]],
  ["docs src a", ["after-docs,src"]],
  ["config a", ["after-config"]],
  ["config che", ["check"]],
  ["config src ", ["after-config,src", "chekc"]],
  ["config check ", []],
  ["completion b", ["bash"]],
  ["completion a", ["after-completion"]],
  ["help a", ["after-help"]],
  ["help conf", ["config"]],
  ["docs --che", ["--check"]],
  ["docs --check ", []],
  ["docs src --che", []],
])("beside the batteries, Tab after %j offers %j", async (line, words) => {
  const printed: unknown[] = [];
  await run(lint, ["completion", "__complete", "--exchange=1"], {
    env: { BUNTING_WORDS: line.replaceAll(" ", "\n") },
    stdout: { write: (text) => printed.push(text) },
  });
  expect([...printed.join("").matchAll(/^word\t([^\t\n]*)/gm)].map(([, word]) => word)).toEqual(words);
});
