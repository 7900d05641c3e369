import { fromHcl, hclFile } from "@bunting/config-hcl";
import { command, flag } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { read } from "../../config/test/remote-support.js";

const FILE = `# Größe 😀
/* two
   lines */ port = 9000 // trailing
tags = [
  "a", # first
  "b",
]
labels = { Team = "core", "a.b": 007
  __proto__ = true }
db {
  host = "  h # not a comment "
}
db { password = null }
`;

test.each([
  ["as written", FILE],
  ["with a byte-order mark and CRLF", `\ufeff${FILE.replaceAll("\n", "\r\n")}`],
  ["in UTF-16", Buffer.from(`\ufeff${FILE}`, "utf16le")],
])("a file %s gives values with their lines", async (_, content) => {
  const result = await read(hclFile("app.hcl"), { cwd: folder({ "app.hcl": content }) });
  expect(result).toMatchObject({
    flags: { port: 9000, tags: ["a", "b"], db: { host: "  h # not a comment ", password: undefined } },
    from: { port: "app.hcl:3:13", host: "app.hcl:11:3" },
    stderr: "",
  });
  expect(JSON.stringify(result.flags?.labels)).toBe('{"Team":"core","a.b":"007","__proto__":"true"}');
});

test("each label is one more level, and a block may be a command's section", async () => {
  const serve = command({
    flags: { port: flag.int(), tls: flag.group({ cert: flag.string(), key: flag.string() }) },
    run: ({ flags, stdout }) => void stdout.write(JSON.stringify(flags)),
  });
  const config = fromHcl('port = 1\nserve { port = 2 }\nserve "tls" { cert = "c" }\nserve tls { key = "k" }');
  const { stdout } = await runCommand(command({ name: "app", commands: { serve } }), ["serve"], { config });
  expect(JSON.parse(stdout)).toEqual({ port: 2, tls: { cert: "c", key: "k" } });
});

test.each([
  ...["1.10", "007", "12345678901234567890", "1e3", "-1.5E-3", "0x1F", "true"].map((text) => [text, text]),
  ["(- 1)", "-1"],
  ['""', ""],
  [String.raw`"\t\"\\n\u00e9\U0001F600 1e3"`, '\t"\\né😀 1e3'],
  ['"$${a} %%{b} $ % $$ /* */"', "${a} %{b} $ % $$ /* */"],
  ['<<EOT\n  a\\n "b" # c\nEOTX $${d}\nEOT', '  a\\n "b" # c\nEOTX ${d}\n'],
  ["<<-EOT\n    a\n\n      b\n  EOT\n", "a\n\n  b\n"],
  ["<<EOT\nEOT", ""],
  ["<<EOT \t\na\nEOT ", "a\n"],
])("%j reaches a string flag as %j", async (text, name) => {
  expect(await read(fromHcl(`name = ${text}`))).toMatchObject({ flags: { name }, stderr: "" });
});

test.each(["", "# nothing", "{}"])("%j gives no values", async (text) => {
  expect(await read(fromHcl(text))).toMatchObject({ flags: { port: 8080 }, stderr: "" });
});

test("a missing file is an error unless it is optional", async () => {
  const cwd = folder();
  expect((await read(hclFile("no.hcl"), { cwd })).error).toBe("error: no.hcl: no such config file");
  expect((await read(hclFile("no.hcl", { optional: true }), { cwd })).exitCode).toBe(0);
});

test.each([
  ["a = s3cret", "2:5", "a variable needs evaluating"],
  ["a = var.s3cret[0]", "2:5", "a variable needs evaluating"],
  ['a = [1,\n  upper("s3cret")]', "3:3", "a function call needs evaluating"],
  ["a = 1 + 2", "2:5", "an operator needs evaluating"],
  ["a = 1 /        2", "2:5", "an operator needs evaluating"],
  ["# a note\n\n        a = /* b */ @", "4:21", 'unexpected "@"'],
  ["a = !true", "2:5", "an operator needs evaluating"],
  ["a = true ? 1 : 2", "2:5", "a condition needs evaluating"],
  ["a = [for x in y : x]", "2:5", "a for expression needs evaluating"],
  ["a = { (s3cret) = 1 }", "2:8", "a variable needs evaluating"],
  ['a = "s3cret${f("x")}"', "2:12", "a template needs evaluating"],
  ["a = <<E\ns3cret\n%{ if x }\nE", "4:1", "a template needs evaluating"],
  ['a = "s3cret', "2:5", "a string is not closed on its line"],
  ['a = "c:\\s3cret"', "2:8", "an unknown escape"],
  ['a = "\\ud800"', "2:6", "an escape names no Unicode character"],
  ["a = 's3cret'", "2:5", "strings need double quotes"],
  ["a = <<E\ns3cret", "2:5", "a heredoc is not closed"],
  ["/* s3cret", "2:1", "a comment is not closed"],
  ["a {\n  b = 1", "2:3", 'this "{" is not closed'],
  ["a = [1 2]", "2:8", 'expected a value, "," or "]"'],
  ["a =", "2:3", 'expected a value after "="'],
  ["a {\n  b =\n}", "3:5", 'expected a value after "="'],
  ["a = 30s", "2:7", "this line is incomplete"],
  ["s3cret", "2:6", "this line is incomplete"],
  ["s3cret\nb {\n}", "2:1", 'expected "=" or "{"'],
  ["a: 1", "2:2", 'expected "=" after the name'],
  ["a = 1 b = 2", "2:7", "expected a new line"],
  ["a = { b = 1 c = 2 }", "2:13", 'expected "," or a new line'],
  ['a = "b", "s3cret"', "2:10", 'a list needs "[" and "]"'],
  ["a = 1,,", "2:7", 'unexpected ","'],
  ["a = 1;", "2:6", "parted by new lines or commas"],
  ['a "s3cret" = {}', "2:12", 'a block with labels takes no "="'],
  ["a = http://s3cret", "2:9", "put text in double quotes"],
  ["a = /s3cret", "2:5", "put text in double quotes"],
  ['a =\n"b.c" = 1', "2:3", 'expected a value after "="'],
  ['a =\nb "c" {}', "2:1", "expected a value on the line of its key"],
  ["s3cret\nb.c = 1", "2:6", "this line is incomplete"],
  ["a = {\n  b = 30s\n  c = 1\n}", "3:9", "this line is incomplete"],
  ["a = {\n  s3cret\n  b {}\n}", "3:3", 'expected "=" or "{"'],
  ["a = {\n  b{}\n}", "3:3", "a block inside an object needs a space"],
  ["a = { b { c = 1 }.c }", "2:9", "needs evaluating"],
  ['a.b = 1\n"a.b" = 2', "3:1", 'the key "a.b" is repeated'],
  ["é = 1 }", "2:7", 'unexpected "}"'],
  ["db { host = 1 }\ndb { host = 2 }", "3:6", 'the key "db.host" is repeated; it is first at f:2:6'],
  ["db = 1\ndb {}", "3:1", 'the key "db" is repeated'],
])("%j is refused at %s", async (text, place, message) => {
  const { error } = await read(fromHcl(`first = "ok"\n${text}\nlast = "ok"\n`, { name: "f" }));
  expect(error).toContain(`error: f:${place}: `);
  expect(error).toContain(message);
  expect(error).not.toContain("s3cret");
});

test.each([
  ["lists", `a = ${"[".repeat(20_000)}${"]".repeat(20_000)}`, "nested deeper than the limit"],
  ["blocks", `${"a {\n".repeat(20_000)}${"}\n".repeat(20_000)}`, "nested deeper than the limit"],
  ["labels", `${"a ".repeat(20_000)}{}`, "nested deeper than the limit"],
  ["no-break spaces", "\u00a0".repeat(300_000), "longer than the limit of 200,000"],
  ["letters", `${"a".repeat(1e7)} = "€"`, "a key is longer than the limit"],
  ["letters after <<", `a = <<${"a".repeat(1e5)}\n`, "a heredoc is not closed"],
  ["items", `a = [${"1,".repeat(300_000)}]`, "longer than the limit of 200,000"],
])("too many %s are refused", async (_, text, message) => {
  expect((await read(fromHcl(text))).error).toContain(message);
});

test.each([
  [`"${"a\\n".repeat(9000)}"`, "a\n".repeat(9000)],
  [`<<-E\n${"  $${\n \n".repeat(9000)}E`, "${\n \n".repeat(9000)],
])("a string of thousands of pieces is whole: %#", async (text, name) => {
  expect((await read(fromHcl(`name = ${text}`))).flags?.name).toBe(name);
});

test("megabytes of string, comment and white space are read", async () => {
  const name = "x".repeat(2 ** 21);
  expect((await read(fromHcl(`# ${name}${"\n".repeat(5e6)}name = "${name}"`))).flags?.name === name).toBe(true);
});
