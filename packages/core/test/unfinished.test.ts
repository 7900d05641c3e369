import { arg, command, flag, type RootCommand, UsageError } from "@bunting/core";
import { parseUnfinished } from "@bunting/core/addon";
import { expect, test } from "vitest";

const app = command({
  parsing: { prefixes: true },
  defaultCommand: "copy",
  flags: { verbose: flag.boolean({ short: "v" }), key: flag.string({ short: "k", secret: true }) },
  commands: {
    copy: command({
      aliases: ["cp"],
      flags: { verb: flag.string(), fast: flag.boolean(), safe: flag.boolean({ hidden: true }), tries: flag.int() },
      constraints: [{ oneOf: ["fast", "safe"] }],
      args: { from: arg.string({ multiple: true }), to: arg.string() },
    }),
    clear: command({ aliases: ["copy"], deprecated: "use copy" }),
  },
});

const at = (line: string) => parseUnfinished(app, line.split(" ").slice(0, -1), line.split(" ").at(-1) as string);

test("names the commands that the word may become, but not an alias that leads elsewhere", async () => {
  expect((await at("c")).commands).toEqual([
    { words: ["copy", "cp"], description: undefined, hidden: false, deprecated: false },
    { words: ["clear"], description: undefined, hidden: false, deprecated: true },
  ]);
  expect((await at("file c")).commands).toEqual([]);
});

test("leaves out a default command's flag that its parent would read as an abbreviation", async () => {
  const wordsAt = async (line: string) => (await at(line)).flags.flatMap(({ words }) => words);
  expect(await wordsAt("--ve")).toEqual(["--verbose"]);
  expect(await wordsAt("copy --ve")).toEqual(["--verbose", "--verb"]);
});

test("marks flags that are given, excluded or hidden", async () => {
  expect((await at("cp --fast --f")).flags).toMatchObject([{ words: ["--fast"], given: true, excluded: false }]);
  expect((await at("cp --fast --s")).flags).toMatchObject([{ given: false, excluded: true, hidden: true }]);
});

test.each([
  ["--key ", ["key"], "", false],
  ["--key=a", ["key"], "--key=", false],
  ["-vka", ["key"], "-vk", false],
  ["-k=", ["key"], "-k=", false],
  ["--tries=", ["tries"], "--tries=", false],
  ["--key --", [], "", false],
  ["--", [], "", false],
  ["", ["from"], "", true],
  ["a ", ["from", "to"], "", true],
  ["-- --key=", ["from"], "", true],
  ["clear ", [], "", true],
])("the word at the end of %j is a value of %j", async (text, names, prefix, positional) => {
  const line = await at(text);
  expect([line.parameters.map(({ name }) => name), line.prefix, line.positional]).toEqual([names, prefix, positional]);
});

test("tells a value from a flag", async () => {
  expect(["a", "-7", "-x", "--"].map((await at("--key ")).isValue)).toEqual([true, true, false, false]);
  expect((await at("-- ")).isValue("-x")).toBe(true);
});

test("gives the values so far, leaving a place for the word, and masks secrets", async () => {
  const line = await at("-k hunter2 --tries many a b ");
  const { flags, args, mask } = await line.values();
  expect(flags).toEqual({ verbose: false, key: "hunter2", fast: false, safe: false });
  expect(args).toEqual({ from: ["a", "b"], to: undefined });
  expect(mask("key hunter2")).toBe("key ***");
  expect((await line.values()).args).toEqual(args);
  expect((await (await at("a b --key ")).values()).args).toEqual({ from: ["a"], to: "b" });
});

test("names `help` where a run would take it for a request for help", async () => {
  const names = async (root: RootCommand, ...words: string[]) =>
    (await parseUnfinished(root, words.slice(0, -1), words.at(-1) as string)).commands.flatMap((each) => each.words);
  expect(await names(app, "he")).toEqual(["help"]);
  expect(await names(app, "-v", "help")).toEqual(["help"]);
  for (const ahead of ["help", "clear", "file", "--", "--key"]) expect(await names(app, ahead, "he")).toEqual([]);
  expect(await names(app, "")).not.toContain("help");
  const own = await parseUnfinished(app.withCommands({ help: command({ description: "Mine" }) }), [], "he");
  expect(own.commands).toMatchObject([{ words: ["help"], description: "Mine" }]);
  const none = await parseUnfinished(command({ helpFlag: false, commands: { go: command({}) } }), [], "he");
  expect(none.commands).toEqual([]);
});

test("lists every name on request", async () => {
  const { commands, flags } = await parseUnfinished(app, [], "CL", { allNames: true });
  expect(commands.flatMap(({ words }) => words)).toEqual(["copy", "cp", "clear", "help"]);
  expect(flags.flatMap(({ words }) => words)).toContain("--tries");
});

test.each([
  ["--", true],
  ["a --new=1", true],
  ["--key --", false],
  ["--key=", false],
  ["-- --", false],
  ["help --", false],
])("whether a flag could stand at the end of %j is %j", async (text, expected) => {
  expect((await at(text)).acceptsFlag).toBe(expected);
});

test("asks config for the values only on request, and throws what a source throws", async () => {
  const root = command({ flags: { server: flag.string({ default: "local" }), id: flag.int({ required: true }) } });
  const line = await parseUnfinished(root, [], "");
  const config = ({ name }: { name: string }) => (name === "server" ? "remote" : undefined);
  expect((await line.values({ config })).flags).toEqual({ server: "local" });
  expect((await line.values({ config, withConfig: true })).flags).toEqual({ server: "remote" });
  const broken = () => Promise.reject(new UsageError("app.json:1: not JSON"));
  await expect(line.values({ config: broken, withConfig: true })).rejects.toThrow("app.json:1: not JSON");
});
