import { columns, displayWidth, printable, printableLine, textStyle, wrap } from "@bunting/help";
import fc from "fast-check";
import stringWidth from "fast-string-width";
import { describe, expect, test } from "vitest";

const seeded = { seed: 4, numRuns: 300 };
const SAMPLES = ["a", "é", "e\u0301", "©", "—", "中", "ア", "ｱ", "Ａ", "한", "。", "𠀀", "Ж", "🚀", "❤️", "❤", "👍🏽"];
const SEQUENCES = ["👩‍👩‍👧", "🇯🇵", "1️⃣", "🏳️‍🌈", "🏴󠁧󠁢󠁳󠁣󠁴󠁿"];

describe("displayWidth", () => {
  test.each([
    ["", 0],
    ["plain", 5],
    ["中文", 4],
    ["\x1b[36m中\x1b[39m", 2],
    ["a\u200bb", 2],
    ["한".normalize("NFD"), 2],
    ...SEQUENCES.map((emoji) => [emoji, 2] as const),
  ])("%j takes %i cells", (text, width) => expect(displayWidth(text)).toBe(width));

  test("agrees with another implementation on mixed text", () => {
    const mixed = fc.array(fc.constantFrom(...SAMPLES, ...SEQUENCES, " ")).map((parts) => parts.join(""));
    fc.assert(
      fc.property(mixed, (text) => displayWidth(text) === stringWidth(text)),
      seeded,
    );
  });
});

describe("wrap", () => {
  test.each([
    ["one two three", 7, ["one two", "three"]],
    ["a\n\n  b c d", 5, ["a", "", "  b c", "  d"]],
    ["- one two three", 9, ["- one two", "  three"]],
    ["see https://example.com/long now", 10, ["see", "https://example.com/long", "now"]],
    ["Port (env: PORT)", 12, ["Port", "(env: PORT)"]],
    ["(env: PORT)", 8, ["(env:", "PORT)"]],
    ["一二三。四", 6, ["一二", "三。四"]],
  ])("%j at %i", (text, width, lines) => expect(wrap(text, width)).toEqual(lines));

  test("loses no text, and overflows only for a word that cannot fit", () => {
    const word = fc.array(fc.constantFrom(...SAMPLES, ...SEQUENCES, ":"), { minLength: 1, maxLength: 4 });
    const sentence = fc.array(word, { size: "medium" }).map((words) => words.map((each) => each.join("")).join(" "));
    fc.assert(
      fc.property(sentence, fc.integer({ min: 8, max: 60 }), (text, width) => {
        const lines = wrap(text, width);
        expect(lines.join("").replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
        expect(lines.filter((line) => displayWidth(line) > width)).toEqual([]);
      }),
      seeded,
    );
  });
});

describe("columns", () => {
  const rows = [
    ["a", "first"],
    ["中文", "second"],
    ["x".repeat(50), "third"],
  ] as const;

  test("one long label does not push the others", () => {
    expect(columns(rows, { width: 80 })).toEqual([
      "  a      first",
      "  中文   second",
      `  ${rows[2][0]}`,
      "         third",
    ]);
  });

  test("texts go below their labels where most have no room", () => {
    expect(columns(rows.slice(0, 2), { width: 20, hang: 2 })).toEqual(["  a", "    first", "  中文", "    second"]);
  });
});

test("control characters are spelled out", () => {
  expect(printable("a\x1b[2J\u202e\r\n\tb\r")).toBe("a\\x1b[2J\\u202e\n\tb\\x0d");
  expect(printableLine("a \n b\tc")).toBe("a b c");
});

describe("textStyle", () => {
  test.each([
    ["auto", {}, true, true],
    ["auto", {}, false, false],
    ["auto", { NO_COLOR: "1" }, true, false],
    ["auto", { NO_COLOR: "" }, true, true],
    ["auto", { FORCE_COLOR: "1" }, false, true],
    ["auto", { FORCE_COLOR: "0" }, true, false],
    ["auto", { TERM: "dumb" }, true, false],
    [true, { NO_COLOR: "1" }, false, true],
    [false, { FORCE_COLOR: "1" }, true, false],
  ] as const)("color %s with %j, on a terminal: %s", (color, env, isTTY, colored) => {
    expect(textStyle({ color }, { env, isTTY }).heading("x")).toBe(colored ? "\x1b[1mx\x1b[22m" : "x");
  });

  test.each([
    [50, "60", 70, 50],
    [undefined, "60", 70, 60],
    [undefined, "wide", 70, 70],
    [undefined, "-3", 0, 80],
    [undefined, undefined, undefined, 80],
  ])("width %s, COLUMNS %s and a terminal of %s give %i", (width, COLUMNS, columns, expected) => {
    expect(textStyle({ width }, { env: { COLUMNS }, isTTY: true, columns }).width).toBe(expected);
  });
});
