import { expect, test } from "vitest";
import { callCommand, listCallables, maskSecrets } from "../dist/addon.js";
import { arg, command, flag, lazy, run } from "../dist/index.js";

const greet = command({
  flags: { times: flag.int({ default: 1, max: 3 }), setting: flag.string({ argv: false }) },
  args: { who: arg.string() },
  run: ({ flags, args }) => args.who.repeat(flags.times),
  output: (text) => text,
});
const commands = { greet: lazy(() => greet, { effect: "read", aliases: ["hi"] }), group: command({}) };

async function outcomeOf(call) {
  const caller = command({ run: (input) => callCommand(input, call), output: () => "" });
  return (await run(command({ name: "app", commands: { ...commands, caller } }), ["caller"])).result;
}

test("a command is called with values", async () => {
  expect(await outcomeOf({ path: ["greet"], flags: { times: 2 }, args: { who: "-h" } })).toEqual({
    exitCode: 0,
    errors: [],
    result: "-h-h",
    isStream: false,
  });
});

test.each([
  [{ path: ["hi"] }, "unknown-command"],
  [{ path: ["group"] }, "unknown-command"],
  [{ path: ["greet"] }, "missing-argument"],
  [{ path: ["greet"], flags: { setting: "a" } }, "unknown-flag"],
  [{ path: ["greet"], args: { whom: "a" } }, "unexpected-argument"],
  [{ path: ["greet"], args: { who: null } }, "invalid-value"],
  [{ path: ["greet"], args: { who: "a" }, flags: { times: 4 } }, "invalid-value"],
])("%j is the error %s", async (call, code) => {
  expect(await outcomeOf(call)).toMatchObject({ exitCode: 2, errors: [{ code }] });
});

test("the commands that can be called are those with an action", async () => {
  const found = await listCallables(command({ name: "app", commands }));
  expect(
    found.map(({ view, effect, parameters }) => [view.path, effect, parameters.map((each) => each.view.key)]),
  ).toEqual([[["greet"], "read", ["who", "times"]]]);
});

test("secrets are masked in text, encoded ones too", async () => {
  expect(await maskSecrets("a p@ss word, ?key=p%40ss%20word", ["p@ss word"])).toBe("a ***, ?key=***");
});
