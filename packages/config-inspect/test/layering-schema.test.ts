import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { deployTool } from "../../config-chain/test/deploy.js";

const ON = { extends: true, profiles: true };

test("the schema knows extends, profile and profiles only when they are on", async () => {
  const validator = async (options) =>
    new Ajv({ strict: false }).compile(JSON.parse((await deployTool({}, options)("config schema")).stdout));
  const good = [
    { extends: "a.yaml", profile: "a", profiles: { a: { retries: 1, serve: { port: 1 } }, b: null } },
    { extends: ["a.yaml", "C:\\b.toml"] },
  ];
  const bad = [
    { extends: 1 },
    { extends: ["https://example.com/a.yaml"] },
    { profile: ["a"] },
    { profiles: { a: "b" } },
    { profiles: { a: { serve: { port: "x" } } } },
    { profiles: { a: { extends: "a.yaml" } } },
  ];
  const [on, off] = [await validator(ON), await validator({})];
  expect([...good, ...bad].filter((each) => on(each))).toEqual(good);
  expect(bad.filter((each) => off(each))).toEqual(bad);
  const inside = await validator({ ...ON, discover: { section: "tool.ship" } });
  expect([...good, ...bad].filter((ship) => inside({ retries: "x", tool: { ship } }))).toEqual(good);
});
