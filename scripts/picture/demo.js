// Runs the built demo in a home folder of its own, so that its output is the same on every machine.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { svg } from "./svg.js";

const MAIN = join(import.meta.dirname, "../../apps/demo/dist/main.js");

const FILES = {
  "site/.tally.yaml": "exclude: [dist, coverage]\ntop:\n  limit: 5\nprofiles:\n  ci:\n    progress: false\n",
  ".config/tally/config.toml": '[top]\nlimit = 20\nby = "lines"\n',
};

/** What a terminal shows for a line such as `TALLY_BY=bytes tally top`, with its prompt. */
function shown(line, home, columns) {
  const words = line.split(" ");
  const start = words.indexOf("tally");
  const variables = Object.fromEntries(words.slice(0, start).map((word) => word.split("=")));
  const { stdout, stderr } = spawnSync(process.execPath, [MAIN, ...words.slice(start + 1)], {
    cwd: join(home, "site"),
    env: { HOME: home, FORCE_COLOR: "1", COLUMNS: `${columns}`, ...variables },
    encoding: "utf8",
  });
  return `\x1b[2m$\x1b[22m \x1b[1m${line}\x1b[22m\n${stdout}${stderr}`;
}

/** A picture of `{ lines, columns }` terminals, in each of which those lines have been typed. */
export function demoPicture(terminals, theme) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), "picture-")));
  try {
    for (const [name, text] of Object.entries(FILES)) {
      mkdirSync(dirname(join(home, name)), { recursive: true });
      writeFileSync(join(home, name), text);
    }
    const filled = terminals.map(({ lines, columns }) => ({
      output: lines.map((line) => shown(line, home, columns)).join("\n"),
      columns,
    }));
    return svg(filled, { title: terminals.flatMap(({ lines }) => lines).join("; "), theme });
  } finally {
    rmSync(home, { recursive: true });
  }
}

export const README_PICTURE = join(import.meta.dirname, "../../docs/demo.svg");

export const readmePicture = () =>
  demoPicture([
    { lines: ["tally top --help"], columns: 80 },
    { lines: ["tally top --limt 3 --by size", "TALLY_LIMIT=3 tally config explain top --profile ci"], columns: 76 },
  ]);
