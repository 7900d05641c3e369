import { ExitError, type Problem } from "@bunting/core";
import { inspector } from "@bunting/core/addon";
import { printableValue } from "@bunting/help";
import { checkEveryProfile } from "./layering.js";
import { type Input, pageOf, printJson, printProblems } from "./output.js";

/** Each source's problems together, from its first line to its last. */
function inReadingOrder(problems: readonly Problem[]): Problem[] {
  const bySource = new Map(problems.map(({ origin }) => [origin?.name, [] as Problem[]]));
  for (const problem of problems) bySource.get(problem.origin?.name)?.push(problem);
  return [...bySource.values()].flatMap((list) => list.sort((a, b) => (a.origin?.line ?? 0) - (b.origin?.line ?? 0)));
}

export async function check(input: Input, asJson: boolean): Promise<void> {
  const { problems: found, warnings, lookups } = await checkEveryProfile(inspector(input.command.root, input));
  const problems = inReadingOrder(found);
  if (asJson) printJson(input, { problems, warnings, lookups });
  else {
    printProblems(input, "warning", warnings);
    printProblems(input, "error", problems);
    const { shorten } = pageOf(input);
    const read = lookups.filter(({ status }) => status === "found").map(({ name }) => printableValue(shorten(name)));
    if (problems.length > 0) input.stderr.write(`\n${problems.length} problem${problems.length > 1 ? "s" : ""}\n`);
    else
      input.stdout.write(read.length > 0 ? `No problems in ${read.join(", ")}\n` : "No problems; no file was read\n");
  }
  if (problems.length > 0) throw new ExitError("", 2);
}
