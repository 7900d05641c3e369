import { arg, command, flag, lazy } from "@bunting/core";
import { treeHelp } from "@bunting/help-tree";
import { expect, test } from "vitest";
import { helpOf } from "../../../test/help/fixture.js";

const up = command({
  description: "Go up",
  flags: { steps: flag.int({ description: "How far" }), key: flag.string({ argv: false, env: "KEY", config: false }) },
  args: { to: arg.string() },
});
const root = command({
  name: "app",
  flags: { pin: flag.string({ argv: false }) },
  commands: {
    db: lazy(async () => command({ description: "Look after all of the tables and rows", commands: { up } })),
    run: command({ category: "Daily", help: "Its own text", flags: { fast: flag.boolean() } }),
  },
});

test("it draws all that is below, lazy commands too, and nothing twice", async () => {
  expect(await helpOf(root, treeHelp({ width: 50 }))).toMatchInlineSnapshot(`
    "Usage:
      app [flags] <command>

    Commands:
      app
      ├── db              Look after all of the tables
      │   │               and rows
      │   └── up          Go up
      └── Daily:
          └── run

    Flags:
      -h, --help          Show help

    Settings:
      pin

    app db up:
      <to>
          --steps STEPS   How far
      KEY

    app run:
          --fast
    "
  `);
});

test("it starts at the command that was asked about", async () => {
  const page = await helpOf(root, treeHelp(), "db -h");
  expect(page).toContain("\n  app db\n  └── up");
  expect(page).not.toContain("--fast");
});
