import { templateHelp } from "@bunting/help-template";
import { expect, test } from "vitest";
import { fixture, helpOf } from "../../../test/help/fixture.js";

const rendered = async (source: string, options = {}, line = "--help") =>
  (await helpOf(fixture(), templateHelp(source, options), line)).replace(/\n$/, "");

test.each([
  ["it.usage", "ship [flags] <command>"],
  ["it.longDescription", ""],
  ["join(it.authors)", "The Ship Team, The Harbour Team"],
  ["join(['a', 'b'], '|')", "a|b"],
  ["upper(it.name) + lower('ÉA') + upper(it.category)", "SHIPéa"],
  ["title('élan of dry-run URL')", "Élan Of Dry-Run URL"],
  ["indent('a\\n\\nb', 3)", "   a\n\n   b"],
  ["wrap('one two three', 8)", "one two\nthree"],
  ["repeat('=', 3) + repeat('-', -1)", "==="],
  ["trimPrefix('aab', 'a') + trimPrefix('c', 'x')", "abc"],
  ["trimSuffix('abb', 'b') + trimSuffix('c', '')", "abc"],
  ["[contains('abc', 'b'), contains(['ab'], 'b'), contains(['b'], 'b')]", "true,false,true"],
  ["[hasPrefix('ab', 'a'), hasPrefix('ab', 'b'), hasSuffix('ab', 'b'), hasSuffix('ab', 'a')]", "true,false,true,false"],
  ["replace('a.b.c', '.', '$&')", "a$&b$&c"],
  ["[undefined, null, '', [], {}, 0, false, 'a'].map((v) => fallback(v, '-'))", "-,-,-,-,-,0,false,a"],
  [
    "flagLabel(it.flags[0]) + ' ' + parameterSummary(it.flags[0])",
    "-c, --config CONFIG Config file (env: SHIP_CONFIG)",
  ],
])("%s", async (expression, expected) => expect(await rendered(`<%= ${expression} %>`)).toBe(expected));

test("a line of logic leaves no line, and a line that ends in a value keeps its break", async () => {
  const source = "<%= it.name %>\n  <% for (const title of it.commands) { %>\n- <%= title.name %>\n<% } %>\nend";
  expect(await rendered(source)).toBe("ship\n- deploy\n- db\nend");
});

test("the author's helpers join and replace the built-in ones", async () => {
  const helpers = { shout: (text: string) => `${text}!`, upper: () => "mine" };
  expect(await rendered("<%= shout(upper(it.name)) %>", { helpers })).toBe("mine!");
});

test("it takes color, sorted, width and deep", async () => {
  expect(await rendered("<%= style.heading('a') %>", { color: true })).toBe("\x1b[1ma\x1b[22m");
  expect(await rendered("<%= it.commands.map((c) => c.name) %>", { sorted: true })).toBe("db,deploy");
  expect(await rendered("<%= it.constraints[0].flags %>", { sorted: true }, "deploy -h")).toBe("json,quiet");
  expect(await rendered("<%= wrap(it.description) %>", { width: 6 })).toBe("Ship\nbuilds");
  expect(await rendered("<%= it.commands[1].help.commands[0].name %>", { deep: true })).toBe("migrate");
});

test.each([
  ["a\n<%= it.name", "is broken on line 2: unclosed tag\n  2 | <%= it.name"],
  ["a\n\n<%= uper(it.name) %>", "is broken on line 3: uper is not defined\n  3 | <%= uper(it.name) %>"],
  ["<%= it.nmae %>", "is broken on line 1: it.nmae does not exist. The members are name, "],
  ["<%= 1 %>\n<%= it.name it %>\n<%= 2 %>", "is broken on or above line 2: syntax error: "],
  ["<% if (it.name) { %>\na", "is broken: its { and } do not pair up"],
  ["<% } %>", "is broken: its { and } do not pair up"],
])("%j gets a clear error", async (source, message) => {
  const error = await rendered(source).catch((thrown) => thrown.message);
  expect(error).toContain(`error: The help template ${message}`);
  expect(error).not.toMatch(/__eta|\n +at /);
});

test.each(["to-upper", "default", "it", "include"])("a helper cannot be named %s", async (name) => {
  await expect(rendered("", { helpers: { [name]: () => "" } })).rejects.toThrow(`cannot be named "${name}"`);
});
