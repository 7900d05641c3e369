import { lex, lexWord } from "@bunting/lexer";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  ["--name", { kind: "long", name: "name", value: undefined }],
  ["--name=a=b", { kind: "long", name: "name", value: "a=b" }],
  ["--3way=", { kind: "long", name: "3way", value: "" }],
  ["-abc", { kind: "short", name: "abc", value: undefined }],
  ["-Z=1", { kind: "short", name: "Z", value: "1" }],
  ["-語", { kind: "short", name: "語" }],
  ["--", { kind: "terminator" }],
  ...["-7", "- a note", "-@", "-[", "-😀"].map((word) => [word, { kind: "dashed" }]),
  ...["", "-", "a-b", "—force"].map((word) => [word, { kind: "word" }]),
])("%j", (text, expected) => {
  expect(lexWord(text, 3)).toMatchObject({ ...expected, text, index: 3 });
});

test("every word after the first -- is a word", () => {
  expect(lex(["-a", "--", "-b", "--"]).map(({ kind }) => kind)).toEqual(["short", "terminator", "word", "word"]);
});

test("no word is lost, moved or changed", () => {
  const word = fc.tuple(fc.constantFrom("", "-", "--"), fc.string({ unit: "binary" })).map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.array(word), (argv) => {
      const tokens = lex(argv);
      const rebuilt = ({ kind, name, value, text }) =>
        name === undefined ? text : (kind === "long" ? "--" : "-") + name + (value === undefined ? "" : `=${value}`);
      expect(tokens.map(rebuilt)).toEqual(argv);
      expect(tokens.map(({ index }) => index)).toEqual([...argv.keys()]);
    }),
    { seed: 1 },
  );
});
