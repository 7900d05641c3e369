import { expect, test } from "vitest";
import { describeOnWindows, openWindows } from "../support/wine.js";

const REPO = "C:\\users\\Jo Doe\\repo";

const FILES = {
  "C:\\app.mjs": `import { command, flag, main, withBatteries } from "@bunting/cli";
    const flags = { near: flag.path(), far: flag.path(), rooted: flag.int() };
    const app = command({ name: "app", flags, run: ({ flags }) => console.log(JSON.stringify(flags)) });
    await main(withBatteries(app, { extends: true, discover: { packageKey: "app" } }));`,
  [`${REPO}\\web\\package.json`]: JSON.stringify({
    app: { extends: ["..\\shared\\base.yaml", "D:\\team\\base.toml"] },
  }),
  [`${REPO}\\shared\\base.yaml`]: "near: out\\dist\r\n",
  [`${REPO}\\circle.yaml`]: `extends: ${REPO.toUpperCase()}\\CIRCLE.YAML`,
  [`${REPO}\\lost.yaml`]: "\r\nextends: D:/team/none.yaml",
  "D:\\team\\base.toml": "extends = '\\rooted.json'\nfar = 'cache'",
  "D:\\rooted.json": '{ "rooted": 1 }',
};

describeOnWindows("extends on Windows", () => {
  test("takes backslashes and drive letters, and knows a file in any letter case", async () => {
    const windows = await openWindows(FILES);
    const given = (path: string) => ({ words: ["C:\\app.mjs", "--config", path], cwd: REPO });
    const ended = await windows.run({
      found: { words: ["C:\\app.mjs"], cwd: `${REPO}\\web` },
      given: given("web\\package.json"),
      circle: given("circle.yaml"),
      lost: given("lost.yaml"),
    });
    const flags = { near: `${REPO}\\shared\\out\\dist`, far: "D:\\team\\cache", rooted: 1 };
    expect([ended.found.stderr, ended.given.stderr]).toEqual(["", ""]);
    expect([JSON.parse(ended.found.stdout), JSON.parse(ended.given.stdout)]).toMatchObject([flags, flags]);
    expect(ended.circle).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("goes in a circle") });
    expect(ended.lost.stderr).toContain("lost.yaml:2:1: cannot extend D:\\team\\none.yaml: no such file");
  }, 300_000);
});
