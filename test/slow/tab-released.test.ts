import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { sampleApp } from "../completion/app.js";
import { node } from "../support/process.js";
import { folder } from "../support/project.js";
import { openShell, SHELLS, testInShell } from "../support/shell.js";

const { script, cwd } = sampleApp();

// It refuses any other arguments and knows no BUNTING_WANTS, like a program built on the first release.
const EARLIER_PROGRAM = `
  if (process.argv.slice(2).join(" ") !== "completion __complete --exchange=1") process.exit(2);
  if (process.env.BUNTING_WORDS === ":--format=j")
    process.stdout.write("\\nbunting-completion\\t1\\nprefix\\t--format=\\nword\\tjson\\nend\\n");`;

for (const shell of SHELLS) {
  const test = testInShell(shell).concurrent;

  // These are the scripts of the first release, as users have them saved. Never change one.
  test(`the first release's ${shell} script works, and ignores the records that it does not know`, async () => {
    const home = { script: readFileSync(new URL(`../completion/released/app.${shell}`, import.meta.url), "utf8") };
    const env = { BUNTING_WANTS: "others sorted" };
    const terminal = await openShell(shell, { cwd, env, home, programs: { app: script }, setup: "source ~/script" });
    expect(await terminal.tab("app he")).toBe("app help ");
    expect(await terminal.tab("app --format=j")).toBe("app --format=json ");
    expect(await terminal.tab("app --config dat")).toBe("app --config data.json ");
    expect(await terminal.tab("app --city par")).toBe("app --city par");
    expect(await terminal.noise("app --scope T")).toBe("");
  });

  test(`today's ${shell} script works with a program of the first release`, async () => {
    const dir = folder({ script: (await node([script, "completion", shell])).stdout, "earlier.js": EARLIER_PROGRAM });
    const programs = { app: join(dir, "earlier.js") };
    const terminal = await openShell(shell, { cwd: dir, programs, setup: "source ./script" });
    expect(await terminal.tab("app --format=j")).toBe("app --format=json ");
  });
}
