import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { arg, command, flag } from "@bunting/core";
import { expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { offered, records } from "./ask.js";

const app = command({
  parsing: { camelCase: true, dots: true, argFiles: true },
  flags: {
    project: flag.choice(["web", "api"], { multiple: true, greedy: true }),
    update: flag.choice(["all", "none"], { short: "u", implicit: "all", greedy: true }),
    globals: flag.boolean({ greedy: true }),
    sourcemap: flag.choice(["inline"], { negatable: true }),
    outDir: flag.path({ directoriesOnly: true }),
    bail: flag.boolean({ long: false, short: "x" }),
    context: flag.int({ bareNumber: true, complete: () => ["30"] }),
    coverage: flag.group({ allFiles: flag.boolean() }),
    define: flag.map({ separator: ",", complete: () => ["mode=dev", "mode=a,b", "user="] }),
    mount: flag.tuple([arg.choice(["ro", "rw"]), arg.path({ extensions: ["img"] }), arg.string()], {
      complete: () => ["label"],
    }),
    login: flag.tuple([arg.choice(["me"])], { secret: true }),
  },
  args: { suite: arg.choice(["unit", "-7", "@at"], { required: false }) },
  commands: {
    exec: command({
      args: {
        program: arg.choice(["ls"], { multiple: true, afterDashes: true }),
        host: arg.choice(["local"], { required: false }),
      },
    }),
    wrap: command({
      parsing: { unknownFlags: "pass" },
      flags: { inner: flag.boolean() },
      args: { words: arg.choice(["--inspect", "--globals"], { multiple: true }) },
    }),
    show: command({ args: { what: arg.string({ complete: ({ flags }) => flags.project as string[] }) } }),
  },
});

test.each([
  ["--project web ", ["exec", "wrap", "show", "web", "api"]],
  ["--project web e", ["exec"]],
  ["--project web h", []],
  ["--project web --so", ["--sourcemap"]],
  ["unit --project web ", ["web", "api"]],
  ["--project=web u", ["unit"]],
  ["-u ", ["all", "none"]],
  ["-un", ["-unone"]],
  ["-u all u", ["unit"]],
  ["--globals ", ["exec", "wrap", "show", "unit", "true", "false"]],
  ["--globals true t", []],
  ["--no-", ["--no-sourcemap"]],
  ["--no-sourcemap u", ["unit"]],
  ["--out", ["--out-dir"]],
  ["--outD", ["--outDir"]],
  ["--cov", ["--coverage.all-files"]],
  ["--coverage.allFiles=t", ["--coverage.allFiles=true"]],
  ["--b", []],
  ["--x", []],
  ["-x", ["-x"]],
  ["-3", []],
  ["-7", []],
  ["-3 u", ["unit"]],
  ["--define.", ["--define.mode=dev", "--define.mode=a,b", "--define.user="]],
  ["--define.mode=a,", ["--define.mode=a,b"]],
  ["--define.mode ", ["dev", "a,b"]],
  ["--mount ", ["ro", "rw"]],
  ["--mount=r", ["--mount=ro", "--mount=rw"]],
  ["--mount ro a.img ", ["label"]],
  ["--mount ro a.img x u", ["unit"]],
  ["--login ", []],
  ["exec ", ["local"]],
  ["exec local ", []],
  ["exec -- ", ["ls"]],
  ["exec local -- ls ", ["ls"]],
  ["wrap --in", ["--inner", "--inspect"]],
  ["wrap --other ", ["--inspect"]],
  ["-- @", ["@at"]],
])("Tab after %j offers %j", async (line, words) => {
  expect(await offered(app, line)).toEqual(words);
});

test.each([
  ["--mount ro ", ["files\timg"]],
  ["--mount=ro ", ["files\timg"]],
  ["--outDir ", ["folders"]],
  ["@ar", ["prefix\t@", "files"]],
  ["--globals @", ["prefix\t@", "files"]],
  ["--project web @", []],
])("the paths after %j are %j", async (line, expected) => {
  expect(await records(app, line.split(" "))).toEqual(expected);
});

test("a greedy boolean makes no room for the words of a command's own function", async () => {
  const root = command({
    flags: { on: flag.boolean({ greedy: true }) },
    args: { one: arg.string() },
    complete: () => ["own"],
  });
  expect(await offered(root, "--on ")).toEqual(["true", "false", "own"]);
  expect(await offered(root, "a --on ")).toEqual(["true", "false"]);
});

test("a shell that matches by itself gets one spelling of each flag", async () => {
  const all = await records(app, ["--outD"], { BUNTING_WANTS: "others" });
  expect(all.filter((record) => /--out|--cov/.test(record))).toEqual([
    "word\t--outDir",
    "other-word\t--coverage.all-files",
  ]);
});

const HOME = folder({ good: "--project=api show", open: "--mount ro", bad: "'exec" });

test("argument files ahead of the cursor are read, with the run's environment", async () => {
  expect(await offered(app, "@~/good ", { HOME })).toEqual(["api"]);
  expect(await records(app, ["@~/open", ""], { HOME })).toEqual(["files\timg"]);
  expect(await offered(app, "@~/missing exec ", { HOME })).toEqual(["local"]);
  expect(await offered(app, "@~/bad ", { HOME })).toEqual([]);
});

test.skipIf(process.platform === "win32")("a pipe or a device is not opened", async () => {
  execFileSync("mkfifo", [join(HOME, "pipe")]);
  expect(await offered(app, "@~/pipe @/dev/zero exec ", { HOME })).toEqual(["local"]);
});
