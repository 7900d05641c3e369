import { arg, command, flag } from "@bunting/core";
import { expect, test } from "vitest";
import { call, offered } from "./ask.js";

const data = { run: () => 1, output: () => "text\n" };
const plain = command({ run() {} });
const rest = { rest: arg.string({ multiple: true, required: false }) };
const app = command({
  commands: {
    list: command({ ...data, args: rest }),
    plain,
    parent: command({ ...data, commands: { plain, child: command(data) } }),
    group: command({ defaultCommand: "list", commands: { list: command(data), plain } }),
    quiet: command({ ...data, defaultCommand: "plain", commands: { plain } }),
    own: command({ ...data, flags: { json: flag.boolean({ hidden: true }) } }),
    raw: command({ ...data, args: rest, parsing: { raw: true } }),
    exec: command({ ...data, args: rest, parsing: { stopAtFirstArg: true } }),
  },
});

test.each([
  ["list", true],
  ["list a", true],
  ["list --", false],
  ["plain", false],
  ["parent", true],
  ["parent plain", false],
  ["parent child", true],
  ["group", true],
  ["group plain", false],
  ["quiet", false],
  ["own", false],
  ["raw", false],
  ["exec", true],
  ["exec a", false],
])("after `%s`, Tab offers --json where it gives JSON", async (line, expected) => {
  const isOffered = (await offered(app, `${line} --js`)).includes("--json");
  const isTaken = (await call(app, [...line.split(" "), "--json"])).stdout === "1\n";
  expect({ isOffered, isTaken }).toEqual({ isOffered: expected, isTaken: expected });
});
