import { linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { command, defaultHelp, flag } from "@bunting/core";
import { docsCommand } from "@bunting/help-docs";
import { jsonHelp } from "@bunting/help-json";
import { manHelp } from "@bunting/help-man";
import { markdownHelp } from "@bunting/help-markdown";
import { checkDefinition, runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { fixture } from "../../../test/help/fixture.js";
import { folder } from "../../../test/support/project.js";

const renderers = { md: markdownHelp(), man: manHelp({ format: "roff" }), json: jsonHelp(), text: defaultHelp() };
const ship = fixture().withCommands({ docs: docsCommand({ renderers }) });
const STEMS = ["ship", "ship-db", "ship-db-migrate", "ship-deploy", "ship-docs"];

const docs = (cwd: string, line: string, root = ship, options = {}) =>
  runCommand(root, ["docs", ...line.split(" ").filter(Boolean)], { cwd, ...options });
const files = (dir: string): Record<string, string> =>
  Object.fromEntries(readdirSync(dir).map((name) => [name, readFileSync(join(dir, name), "utf8")]));
const documenting = (name: string, commands, options = {}) =>
  command({ name, commands: { ...commands, docs: docsCommand({ hidden: true, ...options }) } });

describe("one page", () => {
  test("is Markdown unless told otherwise, and --format exists only with several renderers", async () => {
    const root = documenting("app", {});
    await checkDefinition(root);
    expect((await docs(".", "", root)).stdout).toMatch(/^# app\n/);
    expect((await docs(".", "--format md", root)).exitCode).toBe(2);
    expect((await docs(".", "")).stdout).toMatch(/^# ship\n/);
  });

  test("is one JSON value", async () => {
    const { formatVersion, commands } = JSON.parse((await docs(".", "--format json")).stdout);
    expect([formatVersion, commands[1].help.commands[0].help.fullName]).toEqual([1, "ship db migrate"]);
  });

  test("from a plain function is each command's help in turn", async () => {
    const renderer = ({ fullName, commands }) => `${fullName} ${commands.some(({ help }) => help)}`;
    const root = documenting("app", { a: command({ commands: { b: command({}) } }) }, { renderer });
    expect((await docs(".", "", root)).stdout).toBe("app false\n\napp a false\n\napp a b false\n");
  });

  test("goes to --file as it would be printed, and can be checked", async () => {
    const cwd = folder();
    expect((await docs(cwd, "--file docs/all.md --check")).exitCode).toBe(1);
    expect((await docs(cwd, "--file docs/all.md")).stdout).toBe("1 page written\n");
    expect(files(join(cwd, "docs"))).toEqual({ "all.md": (await docs(cwd, "")).stdout });
    expect(await docs(cwd, "--file docs/all.md --check")).toMatchObject({ exitCode: 0, stdout: "1 page up to date\n" });
  });
});

describe("--out", () => {
  test.each([
    ["md", "md", ["(ship.md)", "(ship-db-migrate.md)"]],
    ["man", "1", ["ship(1), ship\\-db\\-migrate(1)"]],
    ["json", "json", ['"parentFile": "ship.json"', '"file": "ship-db-migrate.json"']],
    ["text", "txt", ["ship db [flags]"]],
  ])("writes a linked %s page for each command, the same in any terminal", async (format, extension, links) => {
    const cwd = folder();
    const env = { COLUMNS: "30", FORCE_COLOR: "1", SOURCE_DATE_EPOCH: "1000000000" };
    await docs(cwd, `--format ${format} --out a/b`, ship, { env, isTTY: true, columns: 30 });
    const written = files(join(cwd, "a/b"));
    expect(Object.keys(written).sort()).toEqual(STEMS.map((stem) => `${stem}.${extension}`).sort());
    for (const link of links) expect(written[`ship-db.${extension}`]).toContain(link);
    const checked = await docs(cwd, `--format ${format} --out a/b --check`);
    expect(checked).toEqual({ exitCode: 0, stdout: "5 pages up to date\n", stderr: "" });
  });

  test("gives every command a file of its own inside the folder, whatever it is named", async () => {
    const names = ["a-b", "A-B", "a-b-2", "../../up", "/abs", "..", "a\\b", "a:b", "é", "e\u0301", "中".repeat(200)];
    const commands = Object.fromEntries(names.map((name) => [name, command({})]));
    const root = documenting("../app", { ...commands, a: command({ commands: { b: command({}) } }) });
    const cwd = folder();
    expect(await docs(cwd, "--out x/y/out", root)).toMatchObject({ exitCode: 0, stderr: "" });
    const written = files(join(cwd, "x/y/out"));
    expect(readdirSync(cwd, { recursive: true })).toHaveLength(3 + names.length + 3);
    expect(new Set(Object.keys(written).map((name) => name.toLowerCase().normalize())).size).toBe(names.length + 3);
    const linked = Object.values(written).flatMap((page) => [...page.matchAll(/\]\((.*?)\)/g)].map(([, to]) => to));
    expect(new Set(linked)).toEqual(new Set(Object.keys(written)));
    expect(written["_._app-a-b-2.md"]).toMatch(/^# \.\.\/app a-b-2\n/);
  });

  test("makes a renderer's extension and a Windows device name harmless", async () => {
    const cwd = folder();
    await docs(cwd, "--out .", documenting("con", {}, { renderer: Object.assign(() => "x", { extension: "/../y" }) }));
    expect(files(cwd)).toEqual({ "con_._.._y": "x\n" });
  });

  test.each(["kept.txt", "absent.txt"])("refuses a symbolic link to %s, and then writes nothing", async (target) => {
    const cwd = folder({ "kept.txt": "mine" });
    mkdirSync(join(cwd, "out"));
    symlinkSync(join(cwd, target), join(cwd, "out/ship-db.md"));
    const { exitCode, stderr } = await docs(cwd, "--out out");
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining("cannot write out/ship-db.md: it is a symbolic")]);
    expect(readdirSync(cwd, { recursive: true }).sort()).toEqual(["kept.txt", "out", "out/ship-db.md"]);
    expect(readFileSync(join(cwd, "kept.txt"), "utf8")).toBe("mine");
  });

  test("does not write through a hard link, and deletes nothing", async () => {
    const cwd = folder({ "kept.txt": "mine", "out/notes.md": "notes", "out/ship-gone.md": "old" });
    linkSync(join(cwd, "kept.txt"), join(cwd, "out/ship.md"));
    expect(await docs(cwd, "--out out")).toEqual({
      exitCode: 0,
      stdout: "5 pages written\n",
      stderr: "warning: out/ship-gone.md is the page of no command, and was left alone\n",
    });
    expect(readFileSync(join(cwd, "kept.txt"), "utf8")).toBe("mine");
    expect(files(join(cwd, "out"))).toMatchObject({ "notes.md": "notes", "ship-gone.md": "old" });
  });
});

describe("--check", () => {
  test("names each page that is out of date, and writes nothing", async () => {
    const cwd = folder();
    await docs(cwd, "--out .");
    const before = files(cwd);
    expect(await docs(cwd, "--out . --check", ship.withCommands({ extra: command({}) }))).toEqual({
      exitCode: 1,
      stdout: "",
      stderr: expect.stringContaining("out of date:\n  ship.md differs\n  ship-extra.md is missing\n"),
    });
    expect(files(cwd)).toEqual(before);
  });

  test("accepts Windows line ends", async () => {
    const cwd = folder();
    await docs(cwd, "--out .");
    writeFileSync(join(cwd, "ship.md"), files(cwd)["ship.md"].replaceAll("\n", "\r\n"));
    expect((await docs(cwd, "--out . --check")).exitCode).toBe(0);
  });
});

test.each([
  ["--check", 2, "--check needs --out DIR or --file FILE"],
  ["--out a --file b", 2, "--file"],
  ["--out=", 2, "--out"],
  ["--file a/", 2, "--file needs the name of a file"],
  ["--format pdf", 2, "pdf"],
  ["--out plain", 1, "cannot write plain/ship.md: a file stands where a folder is expected"],
  ["--file dir", 1, "cannot write dir: it is not a regular file"],
])("docs %s is an error", async (line, exitCode, message) => {
  const ended = await docs(folder({ plain: "", "dir/a": "" }), line);
  expect(ended).toEqual({ exitCode, stdout: "", stderr: expect.stringContaining(message) });
});

test("it needs none of the program's flags, and takes none of its own from the environment or config", async () => {
  const flags = { out: flag.int({ required: true }) };
  const root = command({ name: "app", envPrefix: "APP", flags, commands: { docs: docsCommand() } });
  const ended = await docs(folder(), "", root, { env: { APP_OUT: "x", APP_CHECK: "1" }, config: () => "1" });
  expect(ended).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/^# app\n/) });
});

test("`renderer` with `renderers`, or an empty `renderers`, is a mistake", () => {
  expect(() => docsCommand({ renderer: renderers.md, renderers })).toThrow("either");
  expect(() => docsCommand({ renderers: {} })).toThrow("must not be empty");
});
