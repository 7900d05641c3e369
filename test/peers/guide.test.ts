import { readFileSync } from "node:fs";
import { join } from "node:path";
import { flag } from "@bunting/core";
import { describe, expect, test } from "vitest";
import { repo } from "../support/project.js";
import { cacPairs } from "./cac-pairs.js";
import { commanderPairs } from "./commander-pairs.js";
import { all, files, gives, on, type Pair, REFUSED } from "./pairs.js";
import { quirks } from "./quirks.js";
import { inBunting } from "./readers.js";
import { yargsPairs } from "./yargs-pairs.js";

// Each row of docs/coming-from.md has a pair here, under its section's heading and its first cell.

const ours = (flags, parsing?) => inBunting({ flags, parsing, args: { files } });
const tar = ours({ c: on({ short: "c" }), z: on({ short: "z" }), f: flag.string({ short: "f" }) });
const zip = { nw: on(), r: on({ short: "r" }), q: on({ short: "q" }) };
const coverage = ours(
  { coverage: flag.group({ enabled: on({ aliases: ["--coverage"] }), dir: flag.string() }) },
  { dots: true },
);
const output = ours({ file: flag.string({ long: "out" }), byKind: flag.map({ long: "out" }) }, { dots: true });

const outOfScope: Record<string, Pair> = {
  "`tar czf a.tgz`, with no dash": all(
    gives(tar, "czf a.tgz", { files: ["czf", "a.tgz"] }),
    gives(tar, "-czf a.tgz", { c: true, z: true, f: "a.tgz" }),
  ),
  "A short flag of two letters beside clusters: `-nw`, `-rq`": all(
    gives(ours(zip), "-nw", REFUSED),
    gives(ours(zip, { singleDashLong: true }), "-nw -r -q", { nw: true, r: true, q: true }),
    gives(ours(zip, { singleDashLong: true }), "-rq", REFUSED),
  ),
  "A map's entry with no `=`: `-D DEBUG`": all(
    gives(ours({ define: flag.map({ short: "D" }) }), "-D DEBUG", REFUSED),
    gives(
      ours({ define: flag.custom((text) => text.split(/=(.*)/s, 2), { short: "D", multiple: true }) }),
      "-D DEBUG -DA=1",
      {
        define: [["DEBUG"], ["A", "1"]],
      },
    ),
  ),
  "One name as a value and a map: `--out a`, `--out.json b`": all(
    () => expect(output([])).rejects.toThrow("two flags are named --out"),
    gives(ours({ out: flag.string(), outJson: flag.string({ long: "out.json" }) }), "--out a --out.json b", {
      out: "a",
      outJson: "b",
    }),
    gives(coverage, "--coverage --coverage.dir d", { coverage: { enabled: true, dir: "d" } }),
  ),
  "Flags that are not declared one by one: `-c:a aac`": all(
    gives(ours({}), "-c:a aac", REFUSED),
    gives(ours({}, { unknownFlags: "pass" }), "-c:a aac", { files: ["-c:a", "aac"] }),
    gives(ours({ audio: flag.string({ long: "c:a" }) }, { singleDashLong: true }), "-c:a aac", { audio: "aac" }),
  ),
};

const pairs: Record<string, Record<string, Pair>> = {
  commander: commanderPairs,
  yargs: yargsPairs,
  cac: cacPairs,
  "What cannot be declared": outOfScope,
};

/** These are written in Go, so no pair can run. */
const UNPAIRED = ["urfave/cli"];

const sections = readFileSync(join(repo, "docs/coming-from.md"), "utf8")
  .split(/^## /m)
  .slice(1)
  .map((text) => ({
    heading: text.slice(0, text.indexOf("\n")),
    rows: [...text.matchAll(/^\| (.+?) \|.*\n(?!\|---)/gm)].map(([, first]) => first),
  }))
  .filter(({ heading }) => !UNPAIRED.includes(heading));

test("the page has a section for each set of pairs", () => {
  expect(sections.map(({ heading }) => heading)).toEqual(expect.arrayContaining(Object.keys(pairs)));
});

describe.each(sections)("$heading", ({ heading, rows }) => {
  test("each row has a pair, and each pair and excused difference a row", () => {
    expect(rows.toSorted()).toEqual(Object.keys(pairs[heading] ?? {}).sort());
    expect(rows).toEqual(expect.arrayContaining(Object.keys(quirks[heading] ?? {})));
  });
  test.each(Object.entries(pairs[heading] ?? {}))("%s", (_, pair) => pair());
});
