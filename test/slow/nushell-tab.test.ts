import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, expect, test } from "vitest";
import { AWKWARD, sampleApp } from "../completion/app.js";
import { describeNushell, openNushell } from "../support/nushell.js";
import type { Terminal } from "../support/shell.js";

const { script, cwd } = sampleApp();

/** Names that Nushell would run, expand or show as something else. Each has a start of its own. */
const FILES = ["1 (touch ran)", "2*", "3\\u{9}", "4\u202e'", "5...", "6$x", "7'\"`\\", "8 日本語", "=", "~"];
mkdirSync(join(cwd, "odd"));
for (const name of [...FILES.map((each) => `odd/${each}`), "=", "~x", ".hidden"]) writeFileSync(join(cwd, name), "");
writeFileSync(join(cwd, "odd/9\tx\n\x1b[31m"), "");
mkdirSync(join(cwd, "g[1]"));
writeFileSync(join(cwd, "g[1]/in.txt"), "");
symlinkSync("source", join(cwd, "link"));
symlinkSync("nowhere", join(cwd, "broken"));

describeNushell("Nushell", () => {
  let terminal: Terminal;
  beforeAll(async () => {
    const setup = `alias a = app; alias r = ^app rm --name 'x y'; alias ls = touch ran; alias cd = touch ran`;
    terminal = await openNushell(script, { cwd, setup, home: { "mine.txt": "", "our files/x.txt": "" } });
    expect(terminal.greeting).toBe("");
  });
  afterEach(() => expect(existsSync(join(cwd, "ran")), "a hook, an action or typed text ran").toBe(false));

  test.each([
    ["app ser", "app serve "],
    ["app he", "app help "],
    ["app help ser", "app help serve "],
    ["app rm --b", "app rm --better "],
    ["app rm --forc", "app rm --force "],
    ["app --city par", "app --city Paris "],
    ["app --city ari", "app --city ari"],
    ["app --city .", "app --city ."],
    ["app --format=j", "app --format=json "],
    ["app -fy", "app -fyaml "],
    ["app --format=json rm p", "app --format=json rm pear "],
    ["app --name '' rm --name a:b=c p", "app --name '' rm --name a:b=c pear "],
    ["app db:m", "app db:migrate "],
    ["app --tags red,g", "app --tags red,green "],
    ["app --scope t", "app --scope team/"],
    ["app --release v", "app --release v"],
    ["app rm -- --fo", "app rm -- --fo"],
    ["app --name not", "app --name not"],
    ["app --file not", "app --file notes.txt "],
    ["app --file=not", "app --file=notes.txt "],
    ["app --file ~/min", "app --file ~/mine.txt "],
    ["app --file=~/min", "app --file=~/mine.txt "],
    ["app --file ~/our", "app --file '~/our files/'"],
    ["app --file '~/our files/'", "app --file '~/our files/x.txt' "],
    ["app --file ../work/not", "app --file ../work/notes.txt "],
    [`app --file ${cwd}/not`, `app --file ${cwd}/notes.txt `],
    ["app --file .h", "app --file .hidden "],
    ["app --file bro", "app --file broken "],
    ["app --file odd/9", "app --file odd/9"],
    ["app --file missing/", "app --file missing/"],
    ["app --file notes.txt/", "app --file notes.txt/"],
    ["app --file (touch ran)/", "app --file (touch ran)/"],
    ["app --file (pwd)/et", "app --file (pwd)/et"],
    ['app --file $"(pwd)/n', 'app --file $"(pwd)/n'],
    ["app --dir sou", "app --dir source/"],
    ["app --dir=sou", "app --dir=source/"],
    ["app --dir lin", "app --dir link/"],
    ["app --dir not", "app --dir not"],
    ["app --config dat", "app --config data.json "],
    ["app --config pac", "app --config pack.tar.gz "],
    ["app --config sou", "app --config source/"],
    ["app --config=source/i", "app --config=source/inner.json "],
    ["cat not", "cat notes.txt"],
  ])("%s", async (typed, line) => {
    expect(await terminal.tab(typed)).toBe(line);
  });

  test.each([
    "^app rm",
    '^"app" rm',
    "~/bin/app rm",
    "a rm",
    "r",
    "true; A=1 app rm",
    "'x' | lines | app rm",
    "if true { app rm",
    "print (app rm",
    "app rm o> out",
    "app rm e> err --name '>'",
    "app --name (touch ran) rm",
    'app --name ( echo "a)" | str join (pwd) ) rm',
    "app --name=(pwd)/a rm",
    "app --name $env.HOME rm",
    'app --name $"a (1 + 1) [b" rm',
    "app --name [a b] rm",
    "app --name {a: 1} rm",
  ])("finds its place after %s", async (start) => {
    expect(await terminal.tab(`${start} p`)).toBe(`${start} pear `);
  });

  test.each([
    ['app --city "New Y', "New York"],
    ["app --city 'New Y", "New York"],
    ["app --city `New Y", "New York"],
    ['app --city="New Y', "--city=New York"],
    ["app --city=do", "--city=don't"],
    ["app --city host:8", "host:8080"],
    ["app --city=key=v", "--city=key=value"],
    ["app --city 100%0", "100%0A"],
    ["app --city 'do", "don't"],
    ['app --city "say \\"', 'say "hi"'],
    ['app --city "e\\\\', "e\\f"],
    ["app --tags 'é b,g", "é b,green"],
    ['app "--file=my f', "--file=my file.txt"],
    ["app --file '[i", "[id].txt"],
    ["app --file 'g[1]/", "g[1]/in.txt"],
    ["app --file my", "my file.txt"],
    ["app --file '~x", "~x"],
    ["app --file '=", "="],
    ["app --file 'two words/'i", "two words/it's.txt"],
    ['app --name "a (b)" --echo g', "got a (b)"],
    ['app --name "\\u{e9}\\"" --echo g', 'got é"'],
    ["app --name r#'it's'# --echo g", "got it's"],
    ["app --name 'é (touch ran)' --echo g", "got é (touch ran)"],
    ...AWKWARD.map((value) => [`app --city ${value.slice(0, /^s/.test(value) ? 2 : 1)}`, value]),
    ...FILES.map((name) => [`app --file odd/${name[0]}`, `odd/${name}`]),
  ])("%s gives one word", async (typed, word) => {
    expect((await terminal.words(typed)).at(-1)).toBe(word);
  });

  test("completes in the middle of a pipeline", async () => {
    expect(await terminal.tab("'é' | app rm --forc", " pear | lines")).toMatch(
      /^'é' \| app rm --force +pear \| lines$/,
    );
  });

  test("lists commands in the order of the alphabet, with their descriptions", async () => {
    const screen = await terminal.list("app ", /serve/);
    expect(screen).toMatch(/completion[\s\S]+db:migrate[\s\S]+remove[\s\S]+serve/);
    expect(screen).toContain("Don't stop: $(touch ran) `touch ran` [a] b\\c");
    expect(screen).not.toContain("notes.txt");
  });

  test("lists the flags of an aliased command", async () => {
    const screen = await terminal.list("app rm --", /--force[\s\S]*--token/);
    expect(screen).not.toContain("--throws");
  });

  test.each([
    ["app --release ", /v9\s+v10\s+alpha/],
    ["app --channel ", /stable[\s\S]+beta[\s\S]+nightly/],
  ])("%s lists a function's words in its order", async (typed, order) => {
    expect(await terminal.list(typed, /alpha|nightly/)).toMatch(order);
  });

  // Nushell finds these in the background, so the test waits for the screen.
  test("leaves the target of a redirection to Nushell", async () => {
    expect(await terminal.list("app rm o> note", /notes/)).toContain("app rm o> notes.txt");
  });

  test("lists no hidden file until a dot is typed", async () => {
    expect(await terminal.list("app --file ", /notes\.txt/)).not.toContain(".hidden");
  });

  test("keeps what is typed where only some of the matches need quotes", async () => {
    expect(await terminal.tab("app --city s")).toMatch(/^app --city '?s$/);
    expect(await terminal.tab("app --file odd/")).toMatch(/^app --file '?odd\/$/);
  });

  test.each([
    ["case_sensitive = true", "app --city par", "app --city par"],
    ["algorithm = 'substring'", "app migr", "app db:migrate "],
    ["algorithm = 'fuzzy'", "app --file=ntstx", "app --file=notes.txt "],
  ])("follows the setting %s", async (setting, typed, line) => {
    const other = await openNushell(script, { cwd, setup: `$env.config.completions.${setting}` });
    expect(await other.tab(typed)).toBe(line);
  });
});
