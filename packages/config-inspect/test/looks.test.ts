import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { command, flag, withBatteries } from "@bunting/cli";
import { displayWidth } from "@bunting/help";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { folder } from "../../../test/support/project.js";

const root = withBatteries(
  command({
    name: "app",
    flags: {
      routes: flag.data(z.array(z.object({ zone: z.string() }))),
      title: flag.string({ default: "none" }),
      aSettingWhoseNameIsWiderThanSomeTerminalsAre: flag.int({ default: 1 }),
    },
    run() {},
  }),
);
const routes = Array.from({ length: 12 }, (_, n) => ({ zone: `zone-${n}` }));
const title = "标题".repeat(30) + "x".repeat(150);
const home = folder({
  "site/.app.json": JSON.stringify({ routes, title }),
  "site/web/index.html": "",
  ".config/app/config.json": JSON.stringify({ routes: routes.slice(6) }),
});

async function explained(env = {}, below = "site") {
  return (await runCommand(root, ["config", "explain"], { cwd: join(home, below), env: { HOME: home, ...env } }))
    .stdout;
}

test.each([24, 40, 80, 140])("fits %i columns, and loses nothing", async (width) => {
  const text = await explained({ COLUMNS: `${width}` });
  expect(text.split("\n").filter((line) => displayWidth(line) > width || line.endsWith(" "))).toEqual([]);
  const bare = (page: string) => page.replace(/[\s│]/g, "");
  expect(bare(text)).toBe(bare(await explained()));
});

test("keeps each value on one line in a pipe", async () => {
  expect(await explained()).toContain(`${JSON.stringify(routes)}  ./.app.json:1\n`);
});

test("colour changes nothing else", async () => {
  const colored = await explained({ COLUMNS: "60", FORCE_COLOR: "1" });
  expect(colored).toContain("\x1b[2mdefault (overridden)\x1b[22m");
  expect(stripVTControlCharacters(colored)).toBe(await explained({ COLUMNS: "60" }));
});

test.each([
  ["site", ["./.app.json", "~/.config/app/config.json"]],
  ["site/web", ["~/site/.app.json", "~/.config/app/config.json"]],
  [".config", ["~/.config/app/config.json"]],
])("in ~/%s the files are %j", async (below, names) => {
  expect((await explained({}, below)).match(/(?<=^ {2}found +)\S+$/gm)).toEqual(names);
});
