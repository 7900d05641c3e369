import { expect, test } from "vitest";
import { nodeLoading } from "../../../test/support/loaded.js";
import { node } from "../../../test/support/process.js";
import { project } from "../../../test/support/project.js";

const cwd = project({
  "app.js": `import { command, flag, main } from "@bunting/cli";
    import { withPrompts } from "@bunting/cli/prompt";
    const flags = { name: flag.string({ required: true, prompt: "Name?" }) };
    const run = () => console.log("ran");
    await main(withPrompts(command({ name: "app", flags, run, commands: { drop: command({ confirm: "Sure?", run }) } })));`,
});

test.concurrent.each([
  ["", "missing required flag --name"],
  ["drop --name=a", "pass --yes"],
])("piped text is no answer to %j", async (line, message) => {
  const ended = await node(["app.js", ...line.split(" ").filter(Boolean)], { cwd, input: "yes\nyes\n" });
  expect(ended).toMatchObject({ exitCode: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test.concurrent("a run with nothing to ask loads one small file of this package", async () => {
  const { loaded } = await nodeLoading(["app.js", "--name=a"], { cwd });
  expect(loaded).toEqual(["cli/index.js", "cli/prompt.js", "core/index.js", "prompt/index.js"]);
});

test.concurrent.each(["--name=a --yes", "--name=a", ""])("drop %s does not load the library", async (line) => {
  const { loaded } = await nodeLoading(["app.js", "drop", ...line.split(" ").filter(Boolean)], { cwd });
  expect(loaded.filter((file) => /^(prompt|node:)/.test(file))).toEqual(["prompt/asking.js", "prompt/index.js"]);
});
