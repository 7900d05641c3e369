import { ExitError, type Problem, UsageError } from "@bunting/core";
import { inspector } from "@bunting/core/addon";
import { paint, printableValue } from "@bunting/help";
import { fold } from "./fold.js";
import { profileLines, splitLookups } from "./layering.js";
import { lookupLines } from "./lookups.js";
import { type Input, pageOf, printJson, printProblems } from "./output.js";
import { shownSetting } from "./shown.js";
import { settingLines } from "./table.js";

const MISNAMED = ["unknown-command", "ambiguous-command", "unexpected-argument"];

export async function explain(input: Input, words: readonly string[], asJson: boolean): Promise<void> {
  const found = await inspector(input.command.root, input).resolve(words);
  const misnamed = found.problems.filter(({ code }) => MISNAMED.includes(code));
  if (misnamed.length > 0) throw new UsageError(misnamed);

  const { command } = found;
  const { lookups, profile } = splitLookups(found.lookups);
  const settings = found.settings
    .filter(({ flag, chosen }) => !flag.options.hidden || (chosen && chosen.origin.kind !== "default"))
    .map(shownSetting);
  const relevant = found.problems.filter(({ code }) => code !== "missing-argument");
  // What a command line could still supply is no fault of the configuration.
  const isMissing = (problem: Problem) => found.unmet?.includes(problem);
  const problems = relevant.filter((problem) => !isMissing(problem));
  const warnings = [
    ...found.warnings,
    ...relevant.filter(isMissing),
    ...found.settings
      .flatMap(({ overridden }) => overridden)
      .flatMap((lower) => (lower.origin.kind === "default" ? [] : lower.problems)),
  ];
  if (asJson) printJson(input, { command: command.path, settings, profile, lookups, problems, warnings });
  else {
    const page = pageOf(input);
    const { style, shorten } = page;
    const { name: program } = input.command.ancestors[0] ?? input.command;
    const fitted = (line: string) => fold(printableValue(line), style.width);
    const lines = [
      ...fitted(`Settings of "${[program, ...command.path].join(" ")}"`).map((line) =>
        paint(style, "title", style.heading(line)),
      ),
      ...profileLines(profile, shorten).flatMap(fitted),
      "",
      ...settingLines(settings, page),
      ...lookupLines(lookups, page),
    ];
    input.stdout.write(`${lines.join("\n")}\n`);
    printProblems(input, "warning", warnings);
    printProblems(input, "error", problems);
  }
  if (problems.length > 0) throw new ExitError("", 2);
}
