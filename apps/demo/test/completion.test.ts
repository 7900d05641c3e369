import { expect } from "vitest";
import { folder } from "../../../test/support/project.js";
import { loadCompletion, openShell, SHELLS, testInShell } from "../../../test/support/shell.js";
import { built } from "./tally.js";

const cwd = folder({ "source/a.rs": "", "some.txt": "", "web/b.rb": "" });

for (const shell of SHELLS) {
  testInShell(shell)(`${shell} completes commands, flags, folders and extensions`, async () => {
    const { tab } = await openShell(shell, {
      cwd,
      programs: { tally: built },
      setup: loadCompletion(shell, "tally completion"),
    });
    expect(await tab("tally se")).toBe("tally serve ");
    expect(await tab("tally top --li")).toBe("tally top --limit ");
    expect(await tab("tally count so")).toBe("tally count source/");
    expect(await tab("tally count source --ext r")).toBe("tally count source --ext rs ");
    expect(await tab("tally count web --ext r")).toBe("tally count web --ext rb ");
    expect(await tab("tally config set count.so")).toBe("tally config set count.sort ");
    expect(await tab("tally config set count.sort b")).toBe("tally config set count.sort bytes ");
  });
}
