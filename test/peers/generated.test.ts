import { isDeepStrictEqual } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { cacPrograms } from "./cac-programs.js";
import { commanderPrograms } from "./commander-programs.js";
import { linesOf } from "./lines.js";
import { quirks } from "./quirks.js";
import { yargsPrograms } from "./yargs-programs.js";

// Where a peer accepts a line, Bunting gives the same values or refuses it, but for what the manual lists.
// PEER_LINES and PEER_SEED make a longer or another search.

const COUNT = Number(process.env.PEER_LINES ?? 250);
const SEED = Number(process.env.PEER_SEED ?? 1);

vi.setConfig({ testTimeout: Math.max(60_000, COUNT * 240) });

describe.each(Object.entries({ commander: commanderPrograms, yargs: yargsPrograms, cac: cacPrograms }))(
  "%s",
  (name, programs) => {
    test.each(Object.entries(programs))("%s", async (_, program) => {
      const outcomes = { same: [], refused: [], listed: [], silent: [] };
      for (const line of linesOf(program, COUNT, SEED)) {
        const theirs = await program.peer(line);
        if (!theirs) continue;
        const ours = await program.ours(line);
        const isListed = () => Object.values(quirks[name]).some((applies) => applies(line, theirs, ours));
        const outcome = !ours ? "refused" : isDeepStrictEqual(ours, theirs) ? "same" : isListed() ? "listed" : "silent";
        outcomes[outcome].push({ line, theirs, ours });
      }
      const { same, refused, listed, silent } = outcomes;
      expect(silent.sort((a, b) => a.line.length - b.line.length).slice(0, 5)).toEqual([]);
      // Neither refusals nor the listed differences may be how the test is passed.
      expect(same.length / COUNT).toBeGreaterThan(0.25);
      expect(same.length / (same.length + refused.length + listed.length)).toBeGreaterThan(0.6);
      expect(listed.length / same.length).toBeLessThan(0.25);
    });
  },
);
