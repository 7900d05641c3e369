// Feeds the parsers that we wrote damaged samples, to find crashes, and long repeats, to find slow inputs.
// Arguments: the seconds to spend on each parser, and a seed. Turn each finding into a small test.
import fc from "fast-check";
import { prepare, scriptArguments } from "../workspace.js";

const [seconds = 5, seed = 1] = scriptArguments().map(Number);
const REPEATS = 50_000;
/** Linear work on that many repeats takes a fraction of this, and quadratic work a multiple. */
const SLOW_MS = 1000;

prepare();
const { TARGETS } = await import("./targets.js");

for (const [name, { feed, pieces, samples }] of Object.entries(TARGETS)) {
  const piece = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...pieces) },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
  );
  const joined = (maxLength) => fc.array(piece, { maxLength }).map((parts) => parts.join(""));
  const splice = (text, [at, cut, insert]) =>
    text.slice(0, at % (text.length + 1)) + insert + text.slice((at % (text.length + 1)) + cut);
  const damaged = fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(fc.nat(), fc.nat(3), joined(2)), { maxLength: 4 }))
    .map(([sample, edits]) => edits.reduce(splice, sample));
  const properties = {
    crashes: fc.asyncProperty(fc.oneof(damaged, joined(20)), async (text) => void (await feed(text))),
    "slow inputs": fc.asyncProperty(joined(3), joined(3), joined(2), async (head, body, tail) => {
      const start = performance.now();
      await feed(head + body.repeat(REPEATS) + tail);
      return performance.now() - start < SLOW_MS;
    }),
  };
  for (const [goal, property] of Object.entries(properties)) {
    const result = await fc.check(property, {
      seed,
      numRuns: 1e9,
      interruptAfterTimeLimit: seconds * 500,
      endOnFailure: true,
    });
    if (!result.counterexample) console.log(`${name}: no ${goal} in ${result.numRuns} inputs`);
    else {
      console.log(`${name}: ${goal}: ${JSON.stringify(result.counterexample)}\n  ${result.errorInstance}`);
      process.exitCode = 1;
    }
  }
}
