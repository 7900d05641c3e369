import { symlinkSync } from "node:fs";
import { configFile } from "@bunting/config";
import { jsonFormat } from "@bunting/config-json";
import { flag } from "@bunting/core";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { folder } from "../../../test/support/project.js";
import { read } from "../../config/test/support.js";
import { deployTool } from "./deploy.js";

const ship = (files: Record<string, string>) => deployTool(files, { extends: true });

const MONOREPO = {
  "repo/tooling/base.toml": 'retries = 3\nout = "artifacts"\nregion = "us"\n\n[serve]\nport = 8000\n',
  "repo/tooling/eu.json": '{\n  "extends": "./base.toml",\n  "region": "eu"\n}',
  "repo/apps/web/.ship.yaml": "extends: ../../tooling/eu.json\nretries: 5\n",
};

test("a package builds on its monorepo's files, across formats, and a path counts from the file that holds it", async () => {
  expect(await ship(MONOREPO)("serve", { cwd: "repo/apps/web" })).toMatchObject({
    stderr: "",
    flags: { retries: 5, region: "eu", port: 8000, out: "/repo/tooling/artifacts" },
    origins: { region: { name: "/repo/tooling/eu.json", line: 3 }, port: { name: "/repo/tooling/base.toml", line: 6 } },
  });
});

test("the bases of a --config file are named as it is", async () => {
  const { origins } = await ship(MONOREPO)("--config apps/web/.ship.yaml");
  expect(origins.region).toEqual({ kind: "config", name: "tooling/eu.json", line: 3, column: 3 });
});

test("a base may be in the home folder, have no extension, or be called -", async () => {
  const run = ship({
    "repo/a.yaml": 'extends: [~/.shiprc, "-"]',
    "home/.shiprc": '{"region": "eu"}',
    "repo/-": "retries: 2",
  });
  expect((await run("--config a.yaml")).flags).toMatchObject({ region: "eu", retries: 2 });
});

test("while it is off, extends is a key like any other", async () => {
  const { error } = await deployTool(MONOREPO, {})("", { cwd: "repo/apps/web" });
  expect(error).toBe('/repo/apps/web/.ship.yaml:1:1: unknown key "extends"; no command has such a setting');
});

const TAKES = '"extends" takes the path of a file, or a list of paths';

test.each([
  ["extends: nope.yaml", "a.yaml:1:1: cannot extend nope.yaml: no such file"],
  ["extends:\n  - ok.yaml\n  - nope.yaml", "a.yaml:3:5: cannot extend nope.yaml: no such file"],
  ["extends: .", "a.yaml:1:1: cannot extend ./: it is a directory"],
  ["extends: /dev/null", "a.yaml:1:1: cannot extend /dev/null: it is not a regular file"],
  ["extends: a.yaml", 'a.yaml:1:1: "extends" goes in a circle: a.yaml -> a.yaml'],
  ["extends: back.toml", 'back.toml:2:1: "extends" goes in a circle: a.yaml -> back.toml -> a.yaml'],
  ["extends: https://me:secret@example.com/a.yaml", `a.yaml:1:1: ${TAKES}, not a URL`],
  ["extends: true", `a.yaml:1:1: ${TAKES}`],
  ['extends: ""', `a.yaml:1:1: ${TAKES}`],
  ["extends: { path: ok.yaml }", `a.yaml:1:1: ${TAKES}`],
  ["extends:\n  - ok.yaml\n  - [ok.yaml]", `a.yaml:3:5: ${TAKES}`],
  ["extends: typo.yaml", 'typo.yaml:1:1: unknown key "regoin"; did you mean "region"?'],
])("%j is refused", async (text, error) => {
  const run = ship({
    "repo/a.yaml": text,
    "repo/ok.yaml": "region: eu",
    "repo/typo.yaml": "regoin: eu",
    "repo/back.toml": '\nextends = "a.yaml"',
  });
  expect(await run("--config a.yaml")).toMatchObject({ exitCode: 2, error });
});

test("a circle is found through a link", async () => {
  const run = ship({ "repo/a.yaml": "extends: here/a.yaml" });
  symlinkSync(".", `${run.dir}/repo/here`);
  expect((await run("--config a.yaml")).error).toContain("circle: a.yaml -> here/a.yaml");
});

test("32 files may stand below the first, and no more", async () => {
  const line = Array.from({ length: 33 }, (_, at) => [`repo/${at}.yaml`, `extends: ${at + 1}.yaml`]);
  const run = ship({ ...Object.fromEntries(line), "repo/33.yaml": "region: deep" });
  expect((await run("--config 1.yaml")).flags.region).toBe("deep");
  expect((await run("--config 0.yaml")).error).toBe('32.yaml:1:1: "extends" goes deeper than the limit of 32 files');
});

test("each file of a tower of diamonds is parsed once", async () => {
  const floor = (at: number) =>
    JSON.stringify(at < 30 ? { extends: [`l${at + 1}.json`, `r${at + 1}.json`] } : { a: 1 });
  const files = Array.from({ length: 31 }, (_, at) => ["l", "r"].map((side) => [`${side}${at}.json`, floor(at)]));
  const counting = { ...jsonFormat, parse: vi.fn(jsonFormat.parse) };
  const config = configFile("l0.json", { formats: [counting], extends: true });
  const { flags } = await read(config, { a: flag.int() }, { cwd: folder(Object.fromEntries(files.flat())) });
  expect([flags.a, counting.parse.mock.calls.length]).toEqual([1, 61]);
});

test("any graph of files gives what merging each file over its bases would", async () => {
  const file = fc.record({ bases: fc.array(fc.nat(4), { maxLength: 3 }), keys: fc.subarray(["a", "b", "c"]) });
  const property = fc.asyncProperty(fc.array(file, { minLength: 6, maxLength: 6 }), async (files) => {
    const basesOf = (at: number) => files[at].bases.map((step) => at + 1 + step).filter((to) => to < files.length);
    const own = (at: number) => Object.fromEntries(files[at].keys.map((key) => [key, at]));
    const merged = (at: number) => Object.assign({}, ...basesOf(at).map(merged), own(at));
    const text = (at: number) => JSON.stringify({ extends: basesOf(at).map((to) => `${to}.json`), ...own(at) });
    const cwd = folder(Object.fromEntries(files.map((_, at) => [`${at}.json`, text(at)])));
    const config = configFile("0.json", { formats: [jsonFormat], extends: true });
    expect((await read(config, { a: flag.int(), b: flag.int(), c: flag.int() }, { cwd })).flags).toEqual(merged(0));
  });
  await fc.assert(property, { seed: 14, numRuns: 40 });
});
