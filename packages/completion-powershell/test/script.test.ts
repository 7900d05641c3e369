import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { powershell } from "@bunting/completion-powershell";
import { expect, test } from "vitest";
import { Language, Parser } from "web-tree-sitter";
import { sampleApp } from "../../../test/completion/app.js";
import { exec, isInstalled, node } from "../../../test/support/process.js";

test("the script is valid to the tree-sitter grammar", async () => {
  const grammar = dirname(createRequire(import.meta.url).resolve("tree-sitter-powershell/package.json"));
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(join(grammar, "tree-sitter-powershell.wasm")));
  const request = ["it's \u2019odd", "__complete", "--exchange=1"];
  const script = await powershell.script({ program: "app", names: ["app", "app.js"], id: "app", request });
  const root = parser.parse(script)?.rootNode;
  expect(root?.descendantsOfType("ERROR").map((error) => error?.text)).toEqual([]);
  expect(root?.hasError).toBe(false);
  expect(parser.parse(script.replace("foreach (", "foreach "))?.rootNode.hasError).toBe(true);
  expect(script).toContain("@('it''s \u2019\u2019odd', '__complete', '--exchange=1')");
});

// Debian has no PowerShell, so this is skipped even under CI.
test.skipIf(!isInstalled("pwsh"))("PowerShell completes with the script", async () => {
  const expected = {
    "app ser": ["serve"],
    "app rm --forc": ["--force"],
    "app --format=j": ["--format=json"],
    "app --name '' rm ": ["apple", "pear"],
    "app --city New": ["'New York'"],
    "app --city do": ["'don''t'"],
    'app --name "a (b)" --echo g': ["'got a (b)'"],
    "app --name not": ["not"],
    "app --name ": [" "],
    "app --city par": ["Paris"],
    "app --release ": ["v9", "v10", "alpha"],
    "app --file [i": ["'[id].txt'"],
    "app --tags 'red,g": ["'red,green'"],
    "app faulty --prints ": ["clean"],
    "app --config dat": [expect.stringMatching(/data\.json$/)],
    "app --dir sou": [expect.stringMatching(/source.?$/)],
  };
  const { script, cwd } = sampleApp();
  const bin = dirname(script);
  writeFileSync(join(bin, "app"), `#!/bin/sh\nexec '${process.execPath}' '${script}' "$@"\n`, { mode: 0o755 });
  writeFileSync(
    join(bin, "check.ps1"),
    `${(await node([script, "completion", "powershell"])).stdout}
    $found = @{}
    $global:LASTEXITCODE = 7
    foreach ($line in ($env:LINES_TO_COMPLETE | ConvertFrom-Json)) {
      $found[$line] = @((TabExpansion2 $line $line.Length).CompletionMatches | ForEach-Object CompletionText)
    }
    $found.exitCode = $global:LASTEXITCODE
    $found | ConvertTo-Json`,
  );
  const env = {
    HOME: bin,
    PATH: `${bin}:${process.env.PATH}`,
    LINES_TO_COMPLETE: JSON.stringify(Object.keys(expected)),
  };
  const { stdout } = await exec("pwsh", ["-NoProfile", "-File", join(bin, "check.ps1")], { cwd, env });
  expect(JSON.parse(stdout)).toEqual({ ...expected, exitCode: 7 });
});
