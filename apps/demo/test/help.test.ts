import { expect, test } from "vitest";
import { exec, testWith } from "../../../test/support/process.js";
import { folder } from "../../../test/support/project.js";
import { demo, runTally } from "./tally.js";

const cwd = folder({ ".tally.yaml": "broken: [" });

test("each of the seven styles shows the flags in its own way, whatever the config", async () => {
  const styles = ["default", "compact", "tree", "man", "markdown", "json", "template"];
  const pages = await Promise.all(
    styles.map(async (style) => (await runTally(cwd, `manual --style ${style} top`)).stdout),
  );
  for (const page of pages) expect(page).toContain("limit");
  expect(new Set(pages).size).toBe(7);
  expect((await runTally(cwd, "manual nope")).exitCode).toBe(2);
});

test("REFERENCE.md is up to date; `pnpm --filter tally run docs` writes it", async () => {
  expect(await runTally(demo, "docs --file REFERENCE.md --check")).toMatchObject({ exitCode: 0 });
});

testWith("mandoc")("mandoc shows its man page", async () => {
  const { stdout: input } = await runTally(cwd, "docs --format man");
  expect(await exec("mandoc", ["-Tlint", "-Wwarning"], { input })).toMatchObject({ exitCode: 0, stdout: "" });
  expect((await exec("mandoc", ["-Tascii"], { input })).stdout).toContain("How many files to list");
});
