import { arg, command, flag, type RootCommand, run, type UsageError } from "@bunting/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { offered } from "./ask.js";

// Names are few and start alike, so that abbreviations, aliases and default commands collide.
const LONGS = ["al", "all", "alLow", "be", "beSt", "cut", "cutOff", "do", "dot"];
const SHORTS = ["a", "b", "c", "d", "e", "f", "g", "4", "7"];
const COMMANDS = ["go", "gone", "list"];
const rarely = fc.nat(4).map((n) => n === 0);

const KINDS = ["boolean", "count", "choice", "list", "implicit", "negatable", "tuple", "map", "number"] as const;
// Some of these are flags, commands or argument files at some places on a line, and values at others.
const VALUES = ["x", "-y", "go", "@at", "-7"];

const flagShape = fc.record({
  kind: fc.constantFrom(...KINDS),
  short: fc.boolean(),
  naming: fc.constantFrom("plain", "plain", "grouped", "long", "short only", "exact alias"),
  greedy: fc.constantFrom(undefined, true, false),
  once: rarely,
  local: rarely,
});
const shapeAt = (depth: number): fc.Arbitrary<Shape> =>
  fc.record({
    flags: fc.array(flagShape, { maxLength: 3 }),
    parsing: fc.record({
      singleDashLong: rarely,
      prefixes: rarely,
      stopAtFirstArg: rarely,
      greedy: rarely,
      camelCase: rarely,
      dots: fc.boolean(),
      argFiles: rarely,
    }),
    raw: rarely,
    passes: rarely,
    afterDashes: rarely,
    implies: rarely,
    exclusive: fc.boolean(),
    hasArgs: fc.boolean(),
    hasDefault: fc.boolean(),
    alias: fc.boolean(),
    children: depth < 2 ? fc.array(shapeAt(depth + 1), { maxLength: 3 }) : fc.constant([]),
  });

type FlagShape = typeof flagShape extends fc.Arbitrary<infer Value> ? Value : never;
type Switch = "raw" | "passes" | "afterDashes" | "implies" | "exclusive" | "hasArgs" | "hasDefault" | "alias";

interface Shape extends Record<Switch, boolean> {
  flags: FlagShape[];
  parsing: { stopAtFirstArg: boolean };
  children: Shape[];
}

function makeFlag({ kind, short, naming, greedy, ...rest }: FlagShape, at: number) {
  const options = {
    ...rest,
    short: short || naming === "short only" ? SHORTS[at] : undefined,
    long: naming === "long" ? `${LONGS[at]}Name` : naming === "short only" ? (false as const) : undefined,
    aliases: naming === "exact alias" ? [`--${SHORTS[at]}`] : [],
  };
  const makers = {
    boolean: () => flag.boolean({ ...options, greedy, negatable: true }),
    count: () => flag.count(options),
    choice: () => flag.choice(VALUES, options),
    list: () => flag.choice(VALUES, { ...options, greedy, multiple: true }),
    implicit: () => flag.choice(VALUES, { ...options, greedy, implicit: "x" }),
    negatable: () => flag.choice(VALUES, { ...options, negatable: true }),
    tuple: () => flag.tuple([arg.choice(["p", "-q"]), arg.choice(["r", "go"])], options),
    map: () => flag.map({ ...options, greedy, complete: () => ["k=1", "k.l=2"] }),
    // Two flags of one command must not both take bare numbers.
    number: () => flag.int({ ...options, bareNumber: at === 0, complete: () => ["3", "-5"] }),
  };
  return makers[kind]();
}

function build(shape: Shape, depth = 0, name = "app"): RootCommand {
  const flags = shape.flags.map((each, index) => {
    const [key, made] = [LONGS[index * 3 + depth], makeFlag(each, index * 3 + depth)];
    return each.naming === "grouped"
      ? { kind: each.kind, key: `${key}.inSide`, entry: [key, flag.group({ inSide: made })] }
      : { kind: each.kind, key, entry: [key, made] };
  });
  const [first, second] = flags;
  const raw = depth > 0 && shape.raw;
  const hasRest = shape.afterDashes && !raw && !shape.parsing.stopAtFirstArg;
  return command({
    aliases: shape.alias ? [`${name}s`] : [],
    parsing: { ...shape.parsing, raw, unknownFlags: shape.passes && shape.hasArgs ? "pass" : "error" },
    flags: Object.fromEntries(flags.map(({ entry }) => entry)),
    constraints: [
      ...(shape.exclusive && second ? [{ exclusive: flags.map(({ key }) => key) }] : []),
      ...(shape.implies && second ? [{ if: first.key, requires: [second.key] }] : []),
      ...(shape.implies && second?.kind === "boolean" ? [{ if: first.key, implies: { [second.key]: true } }] : []),
    ],
    args: {
      ...(shape.hasArgs && { word: arg.choice(["w", "-z", "@at", "-7", "--all"], { required: false }) }),
      ...(hasRest && { rest: arg.choice(["u", "-v"], { required: false, multiple: true, afterDashes: true }) }),
    },
    defaultCommand: shape.hasDefault && shape.children.length > 0 ? COMMANDS[0] : undefined,
    commands: Object.fromEntries(
      shape.children.map((child, index) => [COMMANDS[index], build(child, depth + 1, COMMANDS[index])]),
    ),
    run() {},
  });
}

/** Whether a problem only says that the line is not finished. */
const isUnfinished = ({ code }: { code: string }) => code === "missing-value" || code === "requires";

test("a run accepts every word that Tab offers", async () => {
  const partials = ["", "", "", "-", "--", "--", "g", "-a", "--c", "-b", "--beS", "--no-", "--al.", "--al.", "--be."];
  // Tab offers none of these as a word, so they are typed now and then.
  const typed = fc.constantFrom(undefined, undefined, undefined, "--", `@${folder({ args: "--al" })}/args`, "--al.k");
  const step = fc.tuple(fc.constantFrom(...partials), fc.nat(), typed);
  const seen = new Set<string>();
  let checked = 0;
  await fc.assert(
    fc.asyncProperty(shapeAt(0), fc.array(step, { minLength: 3, maxLength: 8 }), async (shape, steps) => {
      const root = build(shape);
      const refusals = async (argv: string[]) => {
        const { error } = await run(root, argv);
        const problems = error ? ((error as UsageError).problems ?? [{ code: String(error) }]) : [];
        return problems.filter((problem) => !isUnfinished(problem));
      };
      const line: string[] = [];
      for (const [partial, pick, extra] of steps) {
        const words = (await offered(root, [...line, partial])).filter((word) => !/^--?h(elp)?$/.test(word));
        for (const word of words) {
          expect(await refusals([...line, word]), [...line, word].join(" ")).toEqual([]);
          seen.add(word);
          checked++;
        }
        if (words.length > 0) line.push(words[pick % words.length]);
        else if (extra && !(await run(root, [...line, extra])).error) line.push(extra);
      }
    }),
    { seed: 5, numRuns: 500 },
  );
  expect(checked).toBeGreaterThan(1000);
  expect([...seen].some((word) => word.endsWith(".k=1"))).toBe(true);
  expect([...seen]).toEqual(expect.arrayContaining(["--beSt", "--al.in-side", "--a", "true", "r", "u"]));
});
