import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { sampleApp } from "../completion/app.js";
import { AUTOLOAD, describeNushell, openNushell, scriptOf } from "../support/nushell.js";
import { exec, node } from "../support/process.js";
import { folder } from "../support/project.js";
import { runtime } from "../support/runtimes.js";
import { openShell } from "../support/shell.js";

const { script, cwd } = sampleApp();
const programOf = (name: string, under?: string) =>
  sampleApp(`
    import { withBatteries } from "@bunting/cli";
    import { arg, command, flag, main } from "@bunting/core";
    await main(withBatteries(command({
      name: ${JSON.stringify(name)},
      parsing: { argFiles: true, dots: true },
      flags: { define: flag.map({ complete: () => ["mode=dev"] }) },
      commands: { second: command({ run() {} }) },
    }), { under: ${JSON.stringify(under)} }));`).script;

const COMPLETER = "$env.config.completions.external.completer";
const OWN = `${COMPLETER} = {|spans| if $spans.0 == 'git' { [{value: $"own-($spans | length)"}] } }`;
const POLITE = `if ${COMPLETER} == null { ${OWN} }`;

describeNushell("beside the user's own completer", () => {
  test.each([
    ["set in config.nu", OWN, {}],
    ["set by a later file", "", { [`${AUTOLOAD}/z.nu`]: OWN }],
    ["set by a later file only if there is none", "", { [`${AUTOLOAD}/z.nu`]: POLITE }],
    ["set between two loads of the script", `source ~/${AUTOLOAD}/app.nu\n${OWN}`, {}],
  ])("%s, it works, and so do two programs", async (_title, setup, files) => {
    const other = programOf("other");
    const home = { ...files, [`${AUTOLOAD}/other.nu`]: await scriptOf(other) };
    const terminal = await openNushell(script, { cwd, setup, home, programs: { other } });
    expect(terminal.greeting).toBe("");
    expect(await terminal.tab("app se")).toBe("app serve ");
    expect(await terminal.tab("other se")).toBe("other second ");
    expect(await terminal.tab("other --define.m")).toBe("other --define.mode=dev ");
    expect(await terminal.tab("other @not")).toBe("other @notes.txt ");
    expect(await terminal.tab("git a b")).toBe("git a own-3");
    expect(await terminal.tab("cat not")).toBe("cat notes.txt");
  });

  test("set at the prompt, it works, and no prompt adds to the chain", async () => {
    const home = { [`${AUTOLOAD}/other.nu`]: await scriptOf(script, "--program", "other") };
    const terminal = await openNushell(script, { cwd, home });
    await terminal.enter(`${OWN}; print (6 * 7)`, /^42$/m);
    expect(await terminal.tab("git a")).toBe("git own-2");
    expect(await terminal.tab("app se")).toBe("app serve ");
    await terminal.enter(`let first = ${COMPLETER}; source ~/${AUTOLOAD}/app.nu; print (6 * 7)`, /^42$/m);
    expect(await terminal.enter(`${COMPLETER} == $first`, /^(true|false)$/m)).toMatch(/^true$/m);
  });
});

describeNushell("installing", () => {
  test.each(["app", "open", "7z+@.1-x"])("the lines of --help install the script of %s", async (name) => {
    const program = programOf(name);
    const help = (await node([program, "completion", "--help"])).stdout;
    const lines = /let dir = .*\n.*/.exec(help)?.[0].split("\n") ?? [];
    const first = await openShell("nushell", { cwd, programs: { [name]: program } });
    for (const line of [...lines, ...lines]) await first.enter(`${line}; print (6 * 7)`, /^42$/m);
    const path = `${AUTOLOAD}/${name}.nu`;
    const home = { [path]: readFileSync(join(first.home, path), "utf8") };
    const second = await openShell("nushell", { cwd, home, programs: { [name]: program } });
    expect(await second.tab(`^${name} se`)).toBe(`^${name} second `);
  });

  test("the command may be mounted under a name that needs quotes", async () => {
    const under = `a'"\\(touch)$x\`é`;
    const app = programOf("app", under);
    const home = { [`${AUTOLOAD}/app.nu`]: (await node([app, under, "completion", "nushell"])).stdout };
    const terminal = await openShell("nushell", { cwd, home, programs: { app } });
    expect(await terminal.tab("app se")).toBe("app second ");
  });

  test("a program is completed by its path, and a command that wraps it by @complete", async () => {
    const wrapper = "@complete __bunting_app\ndef --wrapped wrap [...words] { app ...$words }";
    const dir = folder({ "a b/.keep": "" });
    const terminal = await openNushell(script, { cwd: dir, home: { [`${AUTOLOAD}/wrap.nu`]: wrapper } });
    symlinkSync(join(terminal.home, "bin/app"), join(dir, "a b/app.js"));
    expect(await terminal.tab("^'./a b/app.js' ser")).toBe("^'./a b/app.js' serve ");
    expect(await terminal.tab("wrap ser")).toBe("wrap serve ");
  });

  test("a script that is not interactive can source it", async () => {
    const dir = folder({ "app.nu": await scriptOf(script) });
    const ended = await exec(await runtime("Nushell"), ["--no-config-file", "-c", "source app.nu"], { cwd: dir });
    expect(ended).toMatchObject({ exitCode: 0, stdout: "", stderr: "" });
  });
});

describeNushell("a faulty program", () => {
  const withProgram = async (source?: string) => {
    const home = { [`${AUTOLOAD}/app.nu`]: await scriptOf(script) };
    return openShell("nushell", { cwd, home, programs: source ? { app: sampleApp(source).script } : {} });
  };
  const printing = (text: string) => `process.stdout.write(Buffer.from(${JSON.stringify(text)}, "latin1"))`;

  test.each([
    ["is missing", undefined],
    ["breaks off its answer", printing("\nbunting-completion\t1\nword\tnotable\n")],
    ["answers in another version", printing("\nbunting-completion\t12\nword\tnotable\nend\n")],
    [
      "has lost its completion command",
      `import { arg, command, main } from "@bunting/core";
      import { writeFileSync } from "node:fs";
      await main(command({ args: { all: arg.string({ multiple: true }) }, run: () => writeFileSync("ran", "") }));`,
    ],
  ])("that %s leaves the line and the screen alone", async (_title, source) => {
    const terminal = await withProgram(source);
    expect(await terminal.noise("app not")).toBe("");
    expect(await terminal.tab("app not")).toBe("app not");
    expect(existsSync(join(cwd, "ran"))).toBe(false);
  });

  test("may print bytes that are no UTF-8, and records and fields of a later release", async () => {
    const answer = "\xff\nbunting-completion\t1\nnovel\tx\nword\tserve\tText\textra\nend\nword\tserved\n";
    expect(await (await withProgram(printing(answer))).tab("app ser")).toBe("app serve ");
  });

  test("that throws, prints, waits or blocks leaves no noise, process, job or message behind", async () => {
    const terminal = await openNushell(script, { cwd });
    for (const fault of ["throws", "prints", "waits", "lingers", "spins"]) {
      expect(await terminal.noise(`app faulty --${fault} `), fault).toBe("");
    }
    for (const name of ["lingers", "spins"]) {
      const pid = Number(readFileSync(join(cwd, `${name}.pid`), "utf8"));
      await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow("ESRCH"), { timeout: 20_000 });
    }
    expect(await terminal.tab("app faulty --prints ")).toBe("app faulty --prints clean ");
    const left = "[(job list | length) (try { job recv --timeout 0sec; 1 } catch { 0 })] | str join /";
    expect(await terminal.enter(left, /^\d\/\d$/m)).toMatch(/^0\/0$/m);
  });

  test("has its error and its output listed with BUNTING_DEBUG=1", async () => {
    const terminal = await openNushell(script, { cwd, env: { BUNTING_DEBUG: "1" } });
    expect(await terminal.list("app faulty --prints ", /complained/)).toMatch(/clean[\s\S]*logged/);
    expect(await terminal.list("app faulty --throws ", /BUNTING_DEBUG/)).toContain("Error: no database");
    expect(await terminal.tab("app ser")).toBe("app serve ");
  });

  test.each(["0", "false"])("has neither listed with BUNTING_DEBUG=%s", async (value) => {
    const terminal = await openNushell(script, { cwd, env: { BUNTING_DEBUG: value } });
    expect(await terminal.tab("app faulty --prints ")).toBe("app faulty --prints clean ");
  });
});
