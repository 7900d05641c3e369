import { fromHcl } from "@bunting/config-hcl";
import { parse } from "@cdktf/hcl2json";
import fc from "fast-check";
import { expect, test } from "vitest";
import { foundIn, membersOf } from "../../config/test/typed-support.js";
import { plainly as ours } from "./plainly.js";

/** HashiCorp's parser, with its numbers and booleans as text. */
async function theirs(text: string) {
  const json = JSON.stringify(await parse("f.hcl", text));
  return JSON.parse(json, (_, value) => (["number", "boolean"].includes(typeof value) ? `${value}` : value));
}

const joined = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 5 }).map((all) => all.join(""));
const COMMON = [
  "a",
  " ",
  "\t",
  "é",
  "😀",
  "#",
  "//",
  "/*",
  "$ ",
  "% ",
  "}",
  "<<",
  "1e3",
  "\\n",
  "\\\\",
  '\\"',
  "\\u00e9",
];
const quoted = joined(...COMMON).map((text) => `"${text}"`);
const heredoc = fc
  .tuple(fc.constantFrom("", "-"), fc.array(joined(...COMMON, '"', "  ", "EOTa")), fc.constantFrom("", "  "))
  .map(([dash, lines, indent]) => `<<${dash}EOT\n${lines.map((line) => `${line}\n`).join("")}${indent}EOT\n`);
const assignments = (values: string[], separator: string) =>
  values.map((text, at) => `k${at} = ${text}`).join(separator);
const { value } = fc.letrec<{ value: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("true", "false", "null", "12", "-3", "1.5"),
    quoted,
    fc.array(fc.oneof(tie("value"), heredoc), { maxLength: 3 }).map((items) => `[ /* c */ ${items.join(",\n")}]`),
    fc
      .tuple(fc.array(tie("value"), { maxLength: 3 }), fc.constantFrom(", ", "\n", " # a comment\n"))
      .map(([values, separator]) => `{${assignments(values, separator)}}`),
  ),
}));
const file = fc
  .array(fc.oneof(value, heredoc), { minLength: 1, maxLength: 4 })
  .map((all) => `${assignments(all, "\n")}\n`);

test("generated files are read as HashiCorp's parser reads them", async () => {
  const property = fc.asyncProperty(file, async (text) => {
    expect(await ours(text)).toEqual(await theirs(text));
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});

test("generated values are typed as HashiCorp's parser types them, and each literal is placed on its line", async () => {
  const property = fc.asyncProperty(value, async (written) => {
    const text = `v = [${written}]\n`;
    const found = await foundIn(fromHcl(text));
    expect(found.typed).toEqual((await parse("f.hcl", text)).v);
    for (const [path, member] of membersOf(found.typed)) {
      const line = text.split("\n")[(found.locate?.(path)?.line ?? 0) - 1];
      if (["number", "boolean"].includes(typeof member)) expect(line).toContain(`${member}`);
    }
  });
  await fc.assert(property, { seed: 6, numRuns: 150 });
});

test("a damaged file is read or refused with a line, and never crashes", async () => {
  const damage = fc.constantFrom("", ...'"{}[]()=,.:\n\\$<-*@ é');
  const property = fc.asyncProperty(file, fc.nat(), damage, async (text, place, piece) => {
    const at = place % text.length;
    await ours(text.slice(0, at) + piece + text.slice(at + 1)).catch((error) => {
      expect(error.problems).toMatchObject([{ code: "malformed-config", origin: { line: expect.any(Number) } }]);
    });
  });
  await fc.assert(property, { seed: 6, numRuns: 1000 });
});
