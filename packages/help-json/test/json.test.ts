import { arg, command, flag, helpData } from "@bunting/core";
import { jsonHelp } from "@bunting/help-json";
import { expect, test } from "vitest";
import { fixture, helpOf, saying } from "../../../test/help/fixture.js";

test("format version 1", async () => {
  const root = command({
    name: "app",
    helpFlag: { short: false },
    flags: { port: flag.int({ short: "p", default: 80, env: "PORT", description: "Port" }) },
    args: { dir: arg.path() },
    commands: { sub: command({}) },
  });
  const common = { described: [], required: false, multiple: false };
  const flagged = { ...common, aliases: [], negatable: false, optionalValue: false };
  const port = { name: "port", short: "p", type: "int", placeholder: "int", description: "Port", env: ["PORT"] };
  expect(JSON.parse(await helpOf(root, jsonHelp()))).toEqual({
    formatVersion: 1,
    name: "app",
    fullName: "app",
    path: [],
    program: { name: "app", authors: [] },
    usage: "app [flags] <dir>\napp [flags] <command>",
    authors: [],
    aliases: [],
    commands: [{ name: "sub", aliases: [], isDefault: false }],
    helpCommand: true,
    arguments: [{ ...common, name: "dir", type: "path", required: true }],
    flags: [
      { ...flagged, ...port, default: 80, defaultText: "80", configKey: "port", valueName: "PORT" },
      { ...flagged, name: "help", type: "boolean", description: "Show help", env: [], builtIn: "help" },
    ],
    globalFlags: [],
    settings: [],
    constraints: [],
    examples: [],
    sections: { before: [], after: [] },
  });
});

test.each([false, true])("it is the help data itself, deep: %s", async (deep) => {
  const data = await helpData(fixture(), [], { deep });
  expect(JSON.parse(await helpOf(fixture(), jsonHelp({ deep })))).toEqual({ formatVersion: 1, ...data });
});

test("escaped control characters read back as they were", async () => {
  const text = "a\x1b\x9b\u202e\u2028b";
  expect(JSON.parse(await helpOf(saying(text), jsonHelp())).description).toBe(text);
});
