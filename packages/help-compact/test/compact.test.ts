import { defaultHelp } from "@bunting/core";
import { compactHelp } from "@bunting/help-compact";
import { expect, test } from "vitest";
import { fixture, helpOf } from "../../../test/help/fixture.js";

test("it has the words of the default help, with no blank line", async () => {
  const [compact, roomy] = await Promise.all(
    [compactHelp, defaultHelp].map((make) => helpOf(fixture(), make({ width: 200 }), "deploy -h")),
  );
  expect(compact.split(/\s+/)).toEqual(roomy.split(/\s+/));
  expect(compact).not.toMatch(/\n\s*\n/);
});

test("a short section shares its heading's line", async () => {
  expect(await helpOf(fixture(), compactHelp(), "db -h")).toMatch(
    /^Manage the database\nUsage: ship db \[flags\] <command>\nCommands:\n migrate {2}Apply migrations\n/,
  );
});
