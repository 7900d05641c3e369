import { test as anyTest, beforeAll, describe, expect } from "vitest";
import { sampleApp } from "../completion/app.js";
import { lacksShell, loadCompletion, openShell, SHELLS, type Terminal } from "../support/shell.js";

const CASE_BLIND = {
  bash: "bind 'set completion-ignore-case on'",
  zsh: "zstyle ':completion:*' matcher-list 'm:{a-zA-Z}={A-Za-z}'",
  fish: "",
};

// The shells run side by side, and the tests of one share its terminal.
const test = anyTest.sequential;

for (const shell of SHELLS) {
  describe.skipIf(lacksShell(shell)).concurrent(`${shell}, set to ignore case`, () => {
    const { script, cwd } = sampleApp();
    let terminal: Terminal;
    beforeAll(async () => {
      const setup = `${CASE_BLIND[shell]}\n${loadCompletion(shell, "app completion")}`;
      terminal = await openShell(shell, { cwd, programs: { app: script }, setup, home: { "Mine.txt": "" } });
    });

    test.each([
      ["app --city par", "app --city Paris "],
      ["app --city=par", "app --city=Paris "],
      ["app --city new", "app --city New\\ York "],
      ["app --city New\\ y", "app --city New\\ York "],
      ["app --city zzz", "app --city zzz"],
      ["app --tags red,G", "app --tags red,green "],
      ["app --scope T", "app --scope team/"],
      ["app SER", "app serve "],
      ["app rm --FORC", "app rm --force "],
      ["app --file ~/min", "app --file ~/Mine.txt "],
      ...(shell === "fish" ? [["app migr", "app db:migrate "]] : []),
    ])("%s", async (typed, line) => {
      expect(await terminal.tab(typed)).toBe(line);
    });
  });
}
