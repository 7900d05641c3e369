import { withBatteries } from "@bunting/cli";
import { command } from "@bunting/core";
import { checkDefinition, runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";

describe.each(["acme-cloud-platform-control", "Acme-Cloud-Platform-Control", "7-seas-platform-control"])(
  "the install lines of %s",
  (name) => {
    const app = withBatteries(command({ name, run() {} }), { under: "self" });
    const printed = async (...words: string[]) =>
      (await runCommand(app, ["self", ...words], { env: { COLUMNS: "40" } })).stdout;
    const lines = [
      `eval "$(${name} self completion bash)"`,
      `${name} self completion bash > ~/.local/share/bash-completion/completions/${name}`,
      `${name} self completion fish | source`,
      `. ~/${name}-completion.ps1`,
      "fpath=(~/.zfunc $fpath)",
      `^${name} self completion nushell | save -f ($dir)/${name}.nu`,
    ];
    const trimmed = (text: string) => text.split("\n").map((line) => line.trim());

    test("stand whole in narrow help and in Markdown", async () => {
      expect(trimmed(await printed("completion", "--help"))).toEqual(expect.arrayContaining(lines));
      expect(trimmed(await printed("docs"))).toEqual(expect.arrayContaining(lines));
    });

    test("are not filled in a man page", async () => {
      const unfilled = (await printed("docs", "--format=man")).match(/^\.nf$.*?^\.fi$/gms)?.join("\n");
      expect(unfilled).toContain(`${name.replaceAll("-", "\\-")} self completion fish | source\n`);
    });

    test("are no part of a skill, nor a mistake in the definition", async () => {
      expect(await printed("docs", "--format=skill")).not.toContain("Install for");
      await checkDefinition(app);
    });
  },
);

test.each([
  [false, "Explain and check the configuration"],
  [true, "Explain, check and change the configuration"],
])("with writeConfig %s, `config` is described as %j", async (writeConfig, description) => {
  const app = withBatteries(command({ name: "app" }), { writeConfig });
  for (const words of [["--help"], ["config", "--help"]])
    expect((await runCommand(app, words)).stdout).toContain(description);
});
