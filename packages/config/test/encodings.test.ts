import { readFileSync } from "node:fs";
import { decode } from "@bunting/config";
import { dotenvFile } from "@bunting/config-env";
import { flag, textFile } from "@bunting/core";
import { expect, test } from "vitest";
import { folder, repo } from "../../../test/support/project.js";
import { read } from "./support.js";

const little = (text: string) => Buffer.from(text, "utf16le");
const big = (text: string) => little(text).swap16();
const utf8 = (text: string) => Buffer.from(text);
const FIRST = "\ufeffNAME=a\r\n";

test.each([
  ["an even number of bytes", [little(FIRST), utf8("PORT=80\n")], 2],
  ["an odd number", [little(FIRST), utf8("PORT=8\n")], 2],
  ["no last line feed", [little(FIRST), utf8("PORT=8")], 2],
  ["no line feed between", [little("\ufeffNAME=a"), utf8("PORT=80\n")], 1],
  ["text that is no assignment", [little(FIRST), utf8("# Köln\n")], 2],
  ["an empty start", [little("\ufeff"), utf8("PORT=80\n")], 1],
  ["UTF-16 again", [little(FIRST), utf8("PORT=80\n"), little("B=1\r\n")], 2],
  ["big-endian UTF-16", [big(FIRST), utf8("PORT=80\n")], 2],
  ["UTF-8 first", [utf8("NAME=a\n"), little("PORT=80\r\n")], 2],
  ["UTF-8 first, and a mark", [utf8("NAME=a\n"), little(FIRST)], 2],
])("a file in two encodings is refused with the cause: %s", async (_, parts, line) => {
  const cwd = folder({ f: Buffer.concat(parts) });
  const asConfig = await read(dotenvFile("f"), { name: flag.string() }, { cwd });
  expect(asConfig.error).toContain(`f:${line}: the encoding changes here between UTF-16 and UTF-8`);
  const asText = await read(dotenvFile(undefined), { name: flag.string({ sources: [textFile("f")] }) }, { cwd });
  expect(asText.error).toContain("encoding changes between UTF-16 and UTF-8");
});

test.each(["上海", "中文", "名为: 上海", "ਪੰਜਾਬੀ", "ਸਤ", "ગુજરાતી", "Привет", "こんにちは", "😀😀"])(
  "%s is UTF-16, wherever it stands",
  (word) => {
    for (const text of [word, `A=${word}`, `A=1\n${word}`, `${word}\nA=1\n`, `A="\n${word}\n"\n`])
      for (const encode of [little, big]) expect(decode(encode(`\ufeff${text}`), "f")).toBe(text);
  },
);

test("config files and textFile look for it with the same code", () => {
  const source = (folder: string) => readFileSync(`${repo}/packages/${folder}/mixed-encodings.ts`, "utf8");
  expect(source("core/src/base")).toBe(source("config/src"));
});
