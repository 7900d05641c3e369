import { Ajv2020 } from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { runTally } from "./tally.js";

const cwd = folder({ "a.ts": "1\n2\n", "b.md": "1\n", LICENSE: "" });

test("top --json gives the files", async () => {
  const { stdout } = await runTally(cwd, "top --json --limit 1");
  expect(JSON.parse(stdout)).toEqual([{ path: "a.ts", extension: "ts", lines: 2, bytes: 4 }]);
});

test.each(["count", "top"])("%s --json equals --format json, and fits the schema in its help", async (name) => {
  const [json, format, help] = await Promise.all(
    [`${name} --json`, `${name} --format json`, `manual --style json ${name}`].map((line) => runTally(cwd, line)),
  );
  expect(json.stdout).toBe(format.stdout);
  const { effect, result } = JSON.parse(help.stdout);
  const fits = new Ajv2020().compile(result.schema);
  expect([effect, fits(JSON.parse(json.stdout)), fits([{}])]).toEqual(["read", true, false]);
});
