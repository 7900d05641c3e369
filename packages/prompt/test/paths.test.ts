import { symlinkSync } from "node:fs";
import { flag, run } from "@bunting/core";
import { type Question, withRespondent } from "@bunting/core/addon";
import { expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { asking } from "./support.js";

const cwd = folder({ "a.md": "", "b.ts": "", ".hidden": "", "src/c.ts": "" });
symlinkSync("src", `${cwd}/link`);

test.each([
  [{}, "", ["a.md", "b.ts", "link/", "src/"]],
  [{}, ".", [".hidden"]],
  [{}, "link/", ["link/c.ts"]],
  [{}, "~/", ["~/c.ts"]],
  [{}, "gone/", []],
  [{ extensions: ["ts"] }, "", ["b.ts", "link/", "src/"]],
  [{ exists: "directory" }, "", ["link/", "src/"]],
  [{ complete: () => ["own"] }, "", undefined],
  [{ secret: true }, "", undefined],
])("a path with %j suggests, after %j, %j", async (options, typed, expected) => {
  const suggested: unknown[] = [];
  const respondent = ({ suggestPaths }: Question) => {
    suggested.push(suggestPaths?.(typed));
    return "";
  };
  const root = asking({ flags: { file: flag.path({ prompt: true, ...options }) } });
  await run(withRespondent(root, respondent), [], { cwd, env: { HOME: `${cwd}/src` } });
  expect(suggested).toEqual([expected]);
});
