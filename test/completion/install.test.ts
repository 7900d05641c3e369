import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { exec, node } from "../support/process.js";
import { folder } from "../support/project.js";
import { lacksShell, loadCompletion, openShell, SHELLS } from "../support/shell.js";
import { sampleApp } from "./app.js";

const BASH_COMPLETION = "/usr/share/bash-completion/bash_completion";
const { script, cwd } = sampleApp();

for (const shell of SHELLS) {
  describe.skipIf(lacksShell(shell)).concurrent(shell, () => {
    const lacksPackage = shell === "bash" && !process.env.CI && !existsSync(BASH_COMPLETION);

    test.skipIf(lacksPackage)("saved as --help says, the script answers the first Tab of a new shell", async () => {
      const help = (await node([script, "completion", "--help"])).stdout;
      const [, makeFolder, path] = new RegExp(`(mkdir .*)\\n +app completion ${shell} > ~/(.*)`).exec(help) ?? [];
      expect(makeFolder).toBe(`mkdir -p ~/${dirname(path)}`);
      const home = { [path]: (await node([script, "completion", shell])).stdout };
      const setup = shell === "bash" ? `source ${BASH_COMPLETION}` : "";
      const terminal = await openShell(shell, { cwd, programs: { app: script }, home, setup });
      expect(await terminal.tab("app ser")).toBe("app serve ");
      expect(await terminal.tab("app --format=j")).toBe("app --format=json ");
    });

    test("completes a program called my-app.js that is run by its path", async () => {
      const dir = folder({ "my-app.js": `#!${process.execPath}\nimport(${JSON.stringify(script)});` });
      await exec("chmod", ["+x", join(dir, "my-app.js")]);
      const setup = loadCompletion(shell, "./my-app.js completion --program my-app.js");
      const terminal = await openShell(shell, { cwd: dir, setup });
      expect(await terminal.tab("./my-app.js ser")).toBe("./my-app.js serve ");
      const roundabout = `../${basename(dir)}/my-app.js`;
      expect(await terminal.tab(`${roundabout} ser`)).toBe(`${roundabout} serve `);
    });

    test("completes a function that wraps the program, and an alias", async () => {
      const setup = [
        loadCompletion(shell, "app completion"),
        loadCompletion(shell, "app completion --program wrap"),
        shell === "fish" ? "function wrap; app $argv; end" : 'wrap() { app "$@"; }',
        "alias a=app",
        shell === "bash" ? "complete -o nospace -F _bunting_app a" : "",
      ].join("\n");
      const terminal = await openShell(shell, { cwd, programs: { app: script }, setup });
      expect(await terminal.tab("wrap ser")).toBe("wrap serve ");
      expect(await terminal.tab("a ser")).toBe("a serve ");
    });

    test("stays quiet, and runs no action, once the program has lost its completion command", async () => {
      const dir = folder({ script: (await node([script, "completion", shell])).stdout });
      const { script: later } = sampleApp(
        `import { arg, command, main } from "@bunting/core";
        import { writeFileSync } from "node:fs";
        await main(command({ args: { all: arg.string({ multiple: true }) }, run: () => writeFileSync("ran", "") }));`,
      );
      const terminal = await openShell(shell, { cwd: dir, programs: { app: later }, setup: "source ./script" });
      expect(await terminal.noise("app scr")).toBe("");
      expect(await terminal.tab("app scr")).toBe("app scr");
      expect(existsSync(join(dir, "ran"))).toBe(false);
    });

    test("passes over records and fields that a later release adds", async () => {
      const answer = "\nbunting-completion\t1\nnovel\tx\nword\tserve\tText\textra\nend\nword\tserved\n";
      const dir = folder({
        script: (await node([script, "completion", shell])).stdout,
        "later.js": `process.stdout.write(${JSON.stringify(answer)})`,
      });
      const programs = { app: join(dir, "later.js") };
      const terminal = await openShell(shell, { cwd: dir, programs, setup: "source ./script" });
      expect(await terminal.tab("app ser")).toBe("app serve ");
    });
  });
}
