// The rest is in test/slow, since each case is a build.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { build, buildAlone, contentsOf, filesIn } from "../../../test/support/build.js";
import { exec } from "../../../test/support/process.js";
import { folder, project } from "../../../test/support/project.js";

const cwd = project({
  "package.json": '{ "name": "app", "version": "3.1.4", "type": "module" }',
  "src/main.ts": `import { readFileSync } from "node:fs";
    import { command, lazy, main } from "@bunting/core";
    const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
    await main(command({ name: "app", version, commands: { fail: lazy(() => import("./fail.js")) } }));`,
  "src/fail.ts": `import { command } from "@bunting/core";
    interface Unused {}
    console.log(await Promise.resolve("loaded"));
    export default command({
      run: function deploy() {
        throw new Error("boom");
      },
    });`,
});
const HOME = folder();
let alone: string;
const run = (...words: string[]) => exec(join(alone, "main.js"), words, { env: { HOME, BUNTING_DEBUG: "1" } });

beforeAll(async () => {
  alone = await buildAlone(cwd, "src/main.ts");
});

test("it runs alone, finds its version, and leaves a lazy command unevaluated", async () => {
  expect(await run("--version")).toMatchObject({ exitCode: 0, stdout: "app 3.1.4\n" });
  expect(filesIn(HOME)).toContainEqual(expect.stringMatching(/^\.cache\/bunting\/app-main\..*\/entry\.cache$/));
});

test.each(["first", "cached"])("a stack trace names the source on a %s run", async () => {
  const stderr = expect.stringMatching(/deploy.* \(src\/fail\.ts:6:15\)/);
  expect(await run("fail")).toMatchObject({ exitCode: 1, stdout: "loaded\n", stderr });
});

test("a syntax error has its line, and leaves the last output", async () => {
  const before = contentsOf(join(cwd, "dist"));
  writeFileSync(join(cwd, "src/fail.ts"), "\n\nconst = 1;\n");
  const stderr = expect.stringMatching(/^error: src\/fail\.ts:3: syntax error: /);
  expect(await build(cwd, "src/main.ts")).toMatchObject({ exitCode: 1, stdout: "", stderr });
  expect(contentsOf(join(cwd, "dist"))).toEqual(before);
});
