import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterEach, test as anyTest, beforeAll, describe, expect } from "vitest";
import { lacksShell, loadCompletion, openShell, type Terminal } from "../support/shell.js";
import { AWKWARD, sampleApp } from "./app.js";

const BASH_COMPLETION = "/usr/share/bash-completion/bash_completion";

// The shells run side by side, and the tests of one share its terminal.
const test = anyTest.sequential;

for (const [title, shell, first] of [
  ["bash", "bash", "set -u; shopt -s failglob"],
  ["bash with bash-completion", "bash", `source ${BASH_COMPLETION}`],
  // Zsh's own binding of Tab expands a $(...) under the cursor, for any command, before it asks a script.
  ["zsh", "zsh", "bindkey '^I' complete-word"],
  ["fish", "fish", ""],
] as const) {
  const withPackage = title.includes("with");
  const lacksPackage = withPackage && !process.env.CI && !existsSync(BASH_COMPLETION);

  describe.skipIf(lacksShell(shell) || lacksPackage).concurrent(title, () => {
    const { script, cwd } = sampleApp();
    let terminal: Terminal;
    beforeAll(async () => {
      const setup = `${first}\n${loadCompletion(shell, "app completion")}`;
      terminal = await openShell(shell, { cwd, programs: { app: script }, setup, home: { "mine.txt": "" } });
      expect(terminal.greeting).toBe("");
    });
    afterEach(() => {
      const ran = existsSync(join(cwd, "ran"));
      rmSync(join(cwd, "ran"), { force: true });
      expect(ran, "a hook, an action or typed text ran").toBe(false);
    });

    test.each([
      ["app ser", "app serve "],
      ["app he", "app help "],
      ["app help ser", "app help serve "],
      ["app rm --b", "app rm --better "],
      ["app --city par", shell === "fish" ? "app --city Paris " : "app --city par"],
      ["app rm --forc", "app rm --force "],
      ["app --format=j", "app --format=json "],
      ["app -fy", "app -fyaml "],
      ["app --format=json rm p", "app --format=json rm pear "],
      ["app --name '' rm --name a:b=c p", "app --name '' rm --name a:b=c pear "],
      ["app db:m", "app db:migrate "],
      ["app --tags red,g", "app --tags red,green "],
      ["app --scope t", "app --scope team/"],
      ["app rm -- --fo", "app rm -- --fo"],
      ["app --name not", "app --name not"],
      ["app --file not", "app --file notes.txt "],
      ["app --file=not", "app --file=notes.txt "],
      ["app --file ~/min", "app --file ~/mine.txt "],
      ["app --file $HOME/min", "app --file $HOME/mine.txt "],
      ["app --file=~/min", "app --file=~/mine.txt "],
      ["app --file $(touch ran)/", "app --file $(touch ran)/"],
      ["app --file `touch ran`/", "app --file `touch ran`/"],
      ["app --dir sou", "app --dir source/"],
      ["app --dir=sou", "app --dir=source/"],
      ["app --dir not", "app --dir not"],
      ["app --config dat", "app --config data.json "],
      ["app --config pac", "app --config pack.tar.gz "],
      ["app --config sou", "app --config source/"],
      ["app --config=source/i", "app --config=source/inner.json "],
      ["app --name $(touch ran) ser", "app --name $(touch ran) serve "],
      ["true; A=1 app ser", "true; A=1 app serve "],
      ["app rm > out p", "app rm > out pear "],
      ["app rm 2>err --name '>' p", "app rm 2>err --name '>' pear "],
      ["app rm > not", "app rm > notes.txt "],
      ["~/bin/app ser", "~/bin/app serve "],
    ])("%s", async (typed, line) => {
      expect(await terminal.tab(typed)).toBe(line);
    });

    test.each([
      ['app --city "New Y', "New York"],
      ["app --city 'New Y", "New York"],
      ["app --city New\\ Y", "New York"],
      ['app --city="New Y', "--city=New York"],
      ["app --city host:8", "host:8080"],
      ["app --city=key=v", "--city=key=value"],
      ["app --city 100%0", "100%0A"],
      ["app --city 'do", "don't"],
      ["app --city 'q", "quote'"],
      ['app --city "sa', 'say "hi"'],
      ['app --city "a', "a$(touch ran)"],
      // Zsh writes \! here, which only an interactive zsh reads back.
      ...(shell === "zsh" ? [] : [['app --city "w', "wow!x #y"]]),
      ['app --city "e\\\\', "e\\f"],
      ['app "--file=my f', "--file=my file.txt"],
      ["app --file \\[i", "[id].txt"],
      ["app --file my", "my file.txt"],
      ['app --file "my f', "my file.txt"],
      ["app --file two\\ words/i", "two words/it's.txt"],
      ['app --name "a (b)" --echo g', "got a (b)"],
      ["app --name 'é $(touch ran)' --echo g", "got é $(touch ran)"],
      ...(withPackage ? [] : AWKWARD.map((value) => [`app --city ${value.slice(0, /^s/.test(value) ? 2 : 1)}`, value])),
    ])("%s gives one word", async (typed, word) => {
      expect((await terminal.words(typed)).at(-1)).toBe(word);
    });

    test("completes in the middle of a line", async () => {
      expect(await terminal.words("app --name é rm --forc", " pear")).toEqual(
        "app --name é rm --force pear".split(" "),
      );
    });

    test("lists the flags of an aliased command", async () => {
      const screen = await terminal.list("app rm --", /--force[\s\S]*--token|--token[\s\S]*--force/);
      expect(screen).toContain("--format");
      expect(screen).not.toContain("--throws");
    });

    test("lists commands, with descriptions where the shell can", async () => {
      const screen = await terminal.list("app ", /serve/);
      expect(screen).toContain("db:migrate");
      expect(screen).not.toContain("notes.txt");
      expect(screen.includes("Don't stop: $(touch ran) `touch ran` [a] b\\c"), screen).toBe(shell !== "bash");
    });

    test.each([
      ["app --release ", /v9\s+v10\s+alpha/],
      ["app --channel ", /stable[\s\S]+beta[\s\S]+nightly/],
    ])("%s lists a function's words in its order", async (typed, order) => {
      expect(await terminal.list(typed, /alpha|nightly/)).toMatch(order);
    });

    test("lists commands in the order of the alphabet", async () => {
      expect(await terminal.list("app ", /serve/)).toMatch(/completion[\s\S]+remove[\s\S]+serve/);
    });

    if (withPackage) {
      test("completes behind a command that runs another", async () => {
        expect(await terminal.tab("nohup app --format=j")).toBe("nohup app --format=json ");
      });
    }
  });
}
