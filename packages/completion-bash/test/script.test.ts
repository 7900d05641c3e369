import { bash } from "@bunting/completion-bash";
import { expect, test } from "vitest";
import { exec, testWith } from "../../../test/support/process.js";

const target = { program: "app", names: ["app"], id: "app", request: ["it's $(odd)", "__complete", "--exchange=1"] };

testWith("shellcheck")("the script passes shellcheck", async () => {
  const input = await bash.script({ ...target, request: ["completion", "__complete", "--exchange=1"] });
  expect(await exec("shellcheck", ["--shell=bash", "-"], { input })).toMatchObject({ stdout: "", exitCode: 0 });
});

test("the script uses none of the additions of bash 4, and no eval", async () => {
  const later = /\b(compopt|mapfile|readarray|coproc|eval|COMP_TYPE|BASHPID)\b|(declare|local) -[Angul]|;;?&|\|&|&>>/;
  const expansions = /\$\{\w+(,|\^|@)|\[-\d+\]|:-?\d+:-\d|\[\[ -v /;
  expect(await bash.script(target)).not.toMatch(later);
  expect(await bash.script(target)).not.toMatch(expansions);
});

testWith("bash")("the request reaches the program as it is, and the words unevaluated", async () => {
  const input = `${await bash.script(target)}
    app() { printf '%s\\n' "$@" "$BUNTING_WORDS" >&3; }
    COMP_LINE=$'app "" 100% "a\\nb" $HOME x'; COMP_POINT=\${#COMP_LINE}; _bunting_app 3>&1`;
  const { stdout } = await exec("bash", [], { input });
  expect(stdout).toBe("it's $(odd)\n__complete\n--exchange=1\n:\n:100%25\n:a%0Ab\n:$HOME\n:x\n");
});
