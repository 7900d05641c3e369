import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { tally } from "../src/tally.js";

const MINE = "# Ours\ncount:\n  sort: files # for now\n";

async function init(files, line: string, answers?) {
  const cwd = folder(files);
  const result = await runCommand(tally, line.split(" "), { cwd, env: { HOME: join(cwd, "home") }, answers });
  return { ...result, file: readFileSync(join(cwd, ".tally.yaml"), "utf8") };
}

test("asks what to skip and how to sort, and writes a new file with no further question", async () => {
  expect(await init({}, "init", [["dist", "007"], "bytes"])).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/^Wrote .*\.tally\.yaml\n$/),
    file: 'exclude:\n  - dist\n  - "007"\ncount:\n  sort: bytes\n',
  });
});

test.each([
  [true, 0, MINE.replace("files", "bytes")],
  [false, 1, MINE],
])("changes a file that exists only if the answer is yes: %s", async (answer, exitCode, file) => {
  expect(await init({ ".tally.yaml": MINE }, "init", [[], "bytes", answer])).toMatchObject({ exitCode, file });
});

test("with flags and --yes it asks nothing", async () => {
  const { file } = await init({ ".tally.yaml": MINE }, "init -x dist --sort bytes --yes", []);
  expect(file).toBe(`${MINE.replace("files", "bytes")}exclude:\n  - dist\n`);
});

test("with no terminal it needs --yes, and then changes only what was given", async () => {
  expect(await init({ ".tally.yaml": MINE }, "init -x dist")).toMatchObject({ exitCode: 2, file: MINE });
  expect((await init({ ".tally.yaml": MINE }, "init -x dist --yes")).file).toContain("sort: files");
  expect(await init({ ".tally.yaml": MINE }, "init --yes")).toMatchObject({ exitCode: 0, file: MINE });
});

test("its help says that it writes, and may ask", async () => {
  const { stdout } = await runCommand(tally, ["init", "--help"]);
  expect(stdout).toMatch(/write|changes/i);
  expect(stdout).toContain("--yes");
});
