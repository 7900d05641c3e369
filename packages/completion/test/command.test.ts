import { type CompletionTarget, completionCommand, type Shell } from "@bunting/completion";
import { bash } from "@bunting/completion-bash";
import { fish } from "@bunting/completion-fish";
import { powershell } from "@bunting/completion-powershell";
import { zsh } from "@bunting/completion-zsh";
import { command, flag } from "@bunting/core";
import { expect, test } from "vitest";
import { node } from "../../../test/support/process.js";
import { project } from "../../../test/support/project.js";
import { call } from "./ask.js";

const echo: Shell = { name: "echo", install: ({ command }) => `Run ${command}`, script: JSON.stringify };
const app = command({
  name: "my-app",
  envPrefix: "APP",
  flags: { program: flag.int({ required: true }) },
  commands: {
    setup: command({ commands: { tab: completionCommand({ shells: [bash, zsh, fish, powershell, echo] }) } }),
  },
});
const targetOf = async (...words: string[]): Promise<CompletionTarget> =>
  JSON.parse((await call(app, ["setup", "tab", "echo", ...words], { APP_PROGRAM: "ignored" })).stdout);

test("a script asks at the place where the command is mounted", async () => {
  const { request, ...rest } = await targetOf();
  expect(rest).toEqual({ program: "my-app", names: ["my-app"], id: "my_2d_app" });
  expect(request).toEqual(["setup", "tab", "__complete", "--exchange=1"]);
  expect((await call(app, [...request], { BUNTING_WORDS: ":se" })).stdout).toContain("word\tsetup\n");
});

test("--program names another program", async () => {
  expect(await targetOf("--program", "my_app.js")).toMatchObject({ names: ["my_app.js"], id: "my_5f_app_2e_js" });
});

test.each(["", "two words", "a\nb", "./app", "$(x)", "-x"])("the program name %j is refused", async (name) => {
  const ended = await call(app, ["setup", "tab", "zsh", `--program=${name}`]);
  expect(ended).toMatchObject({ exitCode: 2, stdout: "", stderr: expect.stringContaining("expected --program") });
});

test.each([["tcsh"], []])("the shell %j gets an error that lists the known ones", async (...words) => {
  const { exitCode, stderr } = await call(app, ["setup", "tab", ...words]);
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(/bash.+zsh.+fish.+powershell.+echo/);
});

test("help says how to install each script", async () => {
  const { stdout } = await call(app, ["setup", "tab", "--help"]);
  expect(stdout).toContain('eval "$(my-app setup tab bash)"');
  expect(stdout).toContain("my-app setup tab zsh > ~/.zfunc/_my-app");
  expect(stdout).toContain("my-app setup tab fish | source");
  expect(stdout).toContain("my-app setup tab powershell | Out-String | Invoke-Expression");
  expect(stdout).toContain("Run my-app setup tab echo");
  expect(stdout).not.toContain("__complete");
});

test("a file that adds an extension to the program's name is completed too", async () => {
  const cwd = project({
    "my-app.js": `
      import { completionCommand } from "@bunting/completion";
      import { bash } from "@bunting/completion-bash";
      import { command, main } from "@bunting/core";
      await main(command({ commands: { completion: completionCommand({ shells: [bash] }) } }));`,
  });
  expect((await node(["my-app.js", "completion", "bash"], { cwd })).stdout).toMatch(/ 'my-app' 'my-app.js'\n$/);
});
