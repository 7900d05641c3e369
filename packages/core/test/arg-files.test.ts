import { arg, flag } from "@bunting/core";
import { expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { probe } from "./probe.js";

const definition = {
  parsing: { argFiles: true },
  flags: { context: flag.int({ short: "C" }), include: flag.int({ multiple: true }), label: flag.string() },
  args: { words: arg.string({ multiple: true, required: false }) },
};
const read = (files, line = "@a.rsp") => probe(definition, line, { cwd: folder(files) });

test("a file stands for its words, which have its line", async () => {
  expect(await read({ "a.rsp": `x\r\n-C 3\n"two words" C:\\dir\\ a'"b"'c '' $HOME * #` }, "@a.rsp foo")).toMatchObject({
    flags: { context: 3 },
    origins: { context: { kind: "argv", name: "a.rsp", line: 2 } },
    args: { words: ["x", "two words", "C:\\dir\\", 'a"b"c', "", "$HOME", "*", "#", "foo"] },
  });
});

test("it may name further files, also twice, and end in a flag", async () => {
  const { flags, args } = await read({ "a.rsp": "@b @b --label", b: "x" }, "@a.rsp y");
  expect([flags.label, args.words]).toEqual(["y", ["x", "x"]]);
});

test("a flag's value, a lone @ and a word after -- are no files", async () => {
  expect(await read({}, "--label @a @ -- @b")).toMatchObject({ flags: { label: "@a" }, args: { words: ["@", "@b"] } });
  expect((await probe({ ...definition, parsing: {} }, "@a")).args.words).toEqual(["@a"]);
});

test.each(["utf8", "utf16le"])("it may be %s with a byte-order mark", async (encoding) => {
  expect((await read({ "a.rsp": Buffer.from("\ufeff-C 3 é", encoding) })).args.words).toEqual(["é"]);
});

const doubling = Object.fromEntries(
  Array.from({ length: 40 }, (_, at) => [`f${at}`, at < 39 ? `@f${at + 1} @f${at + 1}` : "x".repeat(100_000)]),
);

test.each([
  [{ "a.rsp": "\n-C\nx" }, 'a.rsp:3: invalid value "x" for --context'],
  [{ "a.rsp": "--include x\n--include 1" }, 'a.rsp:1: invalid value "x" for --include'],
  [{ "a.rsp": "x\n--lable" }, "a.rsp:2: unknown flag --lable; did you mean --label?"],
  [{ "a.rsp": "x\n\n--label" }, "a.rsp:3: missing value for --label"],
  [{ "a.rsp": "'a\nb'\nit's" }, "a.rsp:3: a quote is not closed"],
  [{ "a.rsp": "x\nit's.txt\nbob's.txt" }, "a.rsp:2: a quote is not closed"],
  [{}, 'argument file "a.rsp": there is no such file'],
  [{ "a.rsp/x": "" }, 'argument file "a.rsp": cannot read the file: it is a folder'],
  [{ "a.rsp": "\n@b" }, 'a.rsp:2: argument file "b": there is no such file'],
  [{ "a.rsp": "@b @b", b: "\n@./a.rsp" }, 'b:2: argument file "./a.rsp": it names itself'],
  [{ "a.rsp": Buffer.from([0xe9, 0x20, 0x61]) }, 'argument file "a.rsp": the file\'s encoding is not valid'],
  [{ "a.rsp": "x".repeat(10 * 2 ** 20 + 1) }, 'argument file "a.rsp": the file is larger than the limit of 10 MiB'],
  [{ "a.rsp": "@f0", ...doubling }, 'f38:1: argument file "f39": the argument files together are larger'],
])("a fault says where it is: %#", async (files, message) => {
  const { exitCode, stderr, codes } = await read(files);
  expect([exitCode, codes.length, stderr.slice(0, message.length + 7)]).toEqual([2, 1, `error: ${message}`]);
});

test("a bad word on the line is not blamed on the file", async () => {
  expect((await read({ "a.rsp": "--include 1" }, "--include x @a.rsp")).stderr).toMatch(/^error: invalid value "x"/);
});

test("an argument's fault has its line too", async () => {
  const cwd = folder({ a: "\nx\ny" });
  const { stderr } = await probe({ parsing: { argFiles: true }, args: { n: arg.int() } }, "@a", { cwd });
  expect(stderr).toMatch(/^error: a:3: unexpected argument "y".*\nerror: a:2: invalid value "x"/);
});
