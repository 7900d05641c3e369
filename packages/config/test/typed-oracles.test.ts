import { fromJson } from "@bunting/config-json";
import { fromToml } from "@bunting/config-toml";
import { fromYaml } from "@bunting/config-yaml";
import type { ConfigResolver } from "@bunting/core";
import fc from "fast-check";
import * as toml from "smol-toml";
import { expect, test } from "vitest";
import * as yaml from "yaml";
import { awkwardText, SEEDED } from "./support.js";
import { foundIn, membersOf, typedIn } from "./typed-support.js";

const key = fc.oneof(
  fc.constantFrom("a", "A", "a-b", "a_b", "a.b", "1", "true"),
  fc.stringMatching(/^[a-z é"#]{1,4}$/),
);

function tablesOf(scalar: fc.Arbitrary<unknown>) {
  return fc.letrec<{ table: object; value: unknown }>((tie) => ({
    table: fc.dictionary(key, tie("value"), { maxKeys: 4, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      scalar,
      fc.array(tie("value"), { maxLength: 3 }),
      fc.array(tie("table"), { maxLength: 3 }),
      tie("table"),
    ),
  })).table;
}

const lookalike = fc.constantFrom("true", "false", "null", "~", "1", "0x1f", ".inf", "1e3", "2030-01-31");
const scalar = fc.oneof(fc.boolean(), fc.integer(), fc.double({ min: -1e15, max: 1e15 }), lookalike, awkwardText);
const tables = tablesOf(fc.oneof(scalar, fc.constant(null)));

test("typed JSON is what JSON.parse gives", async () => {
  const property = fc.asyncProperty(tables, fc.nat(2), async (v, indent) => {
    const text = JSON.stringify({ v }, null, indent);
    expect(await typedIn(fromJson(text))).toEqual(JSON.parse(text).v);
  });
  await fc.assert(property, SEEDED);
});

test("typed YAML is what the library gives", async () => {
  const style = fc.constantFrom("any", "flow");
  const property = fc.asyncProperty(tables, style, async (table, collectionStyle) => {
    // The second mention is written as an alias.
    const text = yaml.stringify({ v: [table, table] }, { collectionStyle });
    expect(await typedIn(fromYaml(text))).toEqual(yaml.parse(text).v);
  });
  await fc.assert(property, SEEDED);
});

test("the small YAML reader types and places words as the library does", async () => {
  const piece = fc.constantFrom(..."019.exo+_a", "0x", "0o", "true", "False", "null", "~", ".inf", ".NaN", "-1", " 1");
  const bare = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(""));
  const word = fc.oneof(
    bare,
    bare,
    bare.map((text) => `'${text}'`),
  );
  const inline = fc.oneof(
    word,
    fc.array(word, { maxLength: 3 }).map((words) => `[ ${words.join(" , ")}]`),
  );
  const block = fc
    .array(inline, { maxLength: 3 })
    .map((items) => items.map((item) => `\n\n # - 1\n  - ${item} # 1`).join(""));
  const property = fc.asyncProperty(
    fc.array(fc.oneof(inline, block), { minLength: 1, maxLength: 4 }),
    async (values) => {
      const text = `v:\n${values.map((value, at) => `  k${at}: ${value}`).join("\n")}`;
      const [small, full] = [await foundIn(fromYaml(text)), await foundIn(fromYaml(`${text}\n...`))];
      expect(small.typed).toEqual(yaml.parse(text).v);
      for (const [path] of membersOf(small.typed)) expect(small.locate?.(path)).toEqual(full.locate?.(path));
    },
  );
  await fc.assert(property, SEEDED);
});

test("typed TOML is what the library gives", async () => {
  const date = fc.date({ min: new Date("1000-01-01"), max: new Date("9000-01-01"), noInvalidDate: true });
  const property = fc.asyncProperty(
    tablesOf(fc.oneof(scalar, date, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n))),
    async (v) => {
      const text = toml.stringify({ v });
      expect(await typedIn(fromToml(text))).toEqual(toml.parse(text, { integersAsBigInt: "asNeeded" }).v);
    },
  );
  await fc.assert(property, SEEDED);
});

test.each<[string, (text: string) => ConfigResolver, (data: object) => string]>([
  ["JSON", fromJson, (data) => JSON.stringify(data, null, 1)],
  ["YAML", fromYaml, (data) => yaml.stringify(data)],
  ["TOML", fromToml, (data) => toml.stringify(data).replaceAll(", ", ",\n")],
])("every scalar in %s is placed on the line that has it", async (_, from, write) => {
  const property = fc.asyncProperty(tablesOf(fc.constant("mark")), async (v) => {
    let count = 0;
    const text = write({ v }).replaceAll("mark", () => `m${count++}m`);
    const found = await foundIn(from(text));
    for (const [path, member] of membersOf(found.typed)) {
      if (typeof member === "string") expect(text.split("\n")[(found.locate?.(path)?.line ?? 0) - 1]).toContain(member);
    }
  });
  await fc.assert(property, { ...SEEDED, numRuns: 100 });
});
