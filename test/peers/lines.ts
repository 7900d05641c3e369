import fc from "fast-check";
import type { Reader } from "./readers.js";

/** What the lines of one program are made of. */
export interface Vocabulary {
  /** The words that name each command. */
  readonly commands?: readonly string[];
  /** A flag's spellings, with spaces between them, and its likely values. A switch has none. */
  readonly flags: Readonly<Record<string, readonly string[]>>;
  readonly args: readonly string[];
}

/** One program, declared twice. */
export interface Program extends Vocabulary {
  readonly peer: Reader;
  readonly ours: Reader;
}

/** Words that one parser or another treats specially. */
const AWKWARD = [
  "",
  "-",
  "-7",
  "-1.5",
  "true",
  "false",
  "yes",
  "007",
  "1e3",
  "a=b",
  "a,b",
  "two words",
  '"q"',
  "é",
  "@x",
];

const oneOf = (...choices: [number, fc.Arbitrary<string[]>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

function word(likely: readonly string[]): fc.Arbitrary<string> {
  const awkward = fc.constantFrom(...AWKWARD);
  return likely.length > 0 ? fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...likely) }, awkward) : awkward;
}

function mention(spelling: string, values: readonly string[], switches: string[]): fc.Arbitrary<string[]> {
  const isShort = /^-[^-]$/.test(spelling);
  const letters = fc.constantFrom("", "", "", ...(isShort ? switches : []));
  const name = letters.map((ahead) => `-${ahead}${spelling.slice(1)}`);
  const joined = (glue: string, value: fc.Arbitrary<string>) =>
    fc.tuple(name, value).map((parts) => [parts.join(glue)]);
  const followed = (value: fc.Arbitrary<string>, maxLength: number) =>
    fc.tuple(name, fc.array(value, { minLength: 1, maxLength })).map(([first, rest]) => [first, ...rest]);
  const bare = name.map((each) => [each]);
  const clustered = joined("", letters);
  if (values.length === 0) {
    const truth = fc.constantFrom("true", "false");
    return oneOf([12, bare], [3, clustered], [2, followed(truth, 1)], [1, joined("=", word(["true", "false"]))]);
  }
  const value = word(values);
  return oneOf(
    [8, followed(value, 1)],
    [2, followed(value, 3)],
    [5, joined("=", value)],
    [2, isShort ? joined("", value) : followed(value, 1)],
    [1, bare],
    [1, clustered],
  );
}

/** Lines of declared flags in every form, among arguments and `--`. The same seed gives the same lines. */
export function linesOf({ commands = [""], flags, args }: Vocabulary, count: number, seed: number): string[][] {
  const spellings = Object.entries(flags).flatMap(([names, values]) =>
    names.split(" ").map((spelling) => ({ spelling, values })),
  );
  const switches = spellings
    .filter(({ spelling, values }) => /^-[^-]$/.test(spelling) && values.length === 0)
    .map(({ spelling }) => spelling.slice(1));
  const anyFlag = fc.oneof(...spellings.map(({ spelling, values }) => mention(spelling, values, switches)));
  const piece = oneOf([12, anyFlag], [6, word(args).map((each) => [each])], [1, fc.constant(["--"])]);
  const line = fc.tuple(
    oneOf([5, fc.constant([])], [1, anyFlag]),
    fc.constantFrom(...commands).map((path) => path.split(" ").filter(Boolean)),
    fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.flat()),
  );
  return fc.sample(line, { numRuns: count, seed, unbiased: true }).map((parts) => parts.flat());
}
