import { arg, command, flag, type RootCommand, run, type UsageError } from "@bunting/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { offered } from "./ask.js";

// Names are few and start alike, so that abbreviations, aliases and default commands collide.
const LONGS = ["al", "all", "allow", "be", "best", "cut", "cutoff", "do", "dot"];
const SHORTS = ["a", "b", "c", "d", "e", "f", "g", "4", "7"];
const COMMANDS = ["go", "gone", "list"];
const rarely = fc.nat(4).map((n) => n === 0);

const flagShape = fc.record({
  kind: fc.constantFrom("boolean", "count", "choice", "list"),
  short: fc.boolean(),
  once: rarely,
  local: rarely,
});
const shapeAt = (depth: number): fc.Arbitrary<Shape> =>
  fc.record({
    flags: fc.array(flagShape, { maxLength: 3 }),
    parsing: fc.record({ singleDashLong: rarely, prefixes: rarely, stopAtFirstArg: rarely }),
    raw: rarely,
    exclusive: fc.boolean(),
    hasArgs: fc.boolean(),
    hasDefault: fc.boolean(),
    alias: fc.boolean(),
    children: depth < 2 ? fc.array(shapeAt(depth + 1), { maxLength: 3 }) : fc.constant([]),
  });

interface Shape extends Record<"raw" | "exclusive" | "hasArgs" | "hasDefault" | "alias", boolean> {
  flags: { kind: string; short: boolean; once: boolean; local: boolean }[];
  parsing: object;
  children: Shape[];
}

function build(shape: Shape, depth = 0, name = "app"): RootCommand {
  const flags = shape.flags.map(({ kind, short, ...rest }, index) => {
    const options = { ...rest, short: short ? SHORTS[index * 3 + depth] : undefined };
    const made =
      kind === "boolean"
        ? flag.boolean({ ...options, negatable: true })
        : kind === "count"
          ? flag.count(options)
          : flag.choice(["x", "-y"], { ...options, multiple: kind === "list" });
    return [LONGS[index * 3 + depth], made] as const;
  });
  return command({
    aliases: shape.alias ? [`${name}s`] : [],
    parsing: { ...shape.parsing, raw: depth > 0 && shape.raw },
    flags: Object.fromEntries(flags),
    constraints: shape.exclusive && flags.length > 1 ? [{ exclusive: flags.map(([key]) => key) }] : [],
    args: shape.hasArgs ? { word: arg.choice(["w", "-z"], { required: false }) } : {},
    defaultCommand: shape.hasDefault && shape.children.length > 0 ? COMMANDS[0] : undefined,
    commands: Object.fromEntries(
      shape.children.map((child, index) => [COMMANDS[index], build(child, depth + 1, COMMANDS[index])]),
    ),
    run() {},
  });
}

test("a run accepts every word that Tab offers", async () => {
  const step = fc.tuple(fc.constantFrom("", "", "-", "--", "g", "-a", "--c", "-b"), fc.nat());
  let checked = 0;
  await fc.assert(
    fc.asyncProperty(shapeAt(0), fc.array(step, { minLength: 3, maxLength: 8 }), async (shape, steps) => {
      const root = build(shape);
      const line: string[] = [];
      for (const [partial, pick] of steps) {
        const words = (await offered(root, [...line, partial])).filter((word) => !/^--?h(elp)?$/.test(word));
        for (const word of words) {
          const { error } = await run(root, [...line, word]);
          const problems = error ? ((error as UsageError).problems ?? [{ code: String(error) }]) : [];
          const refusals = problems.filter(({ code }) => code !== "missing-value");
          expect(refusals, [...line, word].join(" ")).toEqual([]);
          checked++;
        }
        if (words.length > 0) line.push(words[pick % words.length]);
      }
    }),
    { seed: 5, numRuns: 400 },
  );
  expect(checked).toBeGreaterThan(1000);
});
