import { flagName, type HelpData, printableLine } from "@bunting/help";
import { span } from "@bunting/help/escape";
import { everyCommand } from "./sections.js";

const EFFECTS =
  "A command's effect is `read` if it changes nothing, `write` if it changes something, and `destructive` if that " +
  "may not be undone. Where none is stated, do not assume that it only reads.";

const JSON_RESULT =
  "Pass `--json` to a command that has a Result. Standard output then holds that result and nothing else.";

const JSON_ERRORS =
  'A failure of such a command is then one line on standard error: `{"error":{"code","message","exitCode","problems"}}`. ' +
  "Other lines there may be plain text.";

const JSON_STREAMS = "A command that gives a line for each item may fail after some lines, so check its exit code.";

const CONFIRMATION =
  "With no terminal, a command that asks for confirmation exits with 2 and does nothing. Pass `--yes` only for what " +
  "the user has agreed to.";

const ARG_FILES =
  "An argument that starts with `@` may be read as a file of further words. Write `--` ahead of one that is meant as it stands.";

const EXIT_CODES =
  "The exit code is 0 for success, 1 if the command failed, and 2 if the command line, a variable or the " +
  "configuration is wrong. Errors go to standard error.";

/** What holds for every command, as far as this program has a use for it. */
export function conventions(top: HelpData): string[] {
  const commands = everyCommand(top);
  const flags = commands.flatMap((data) => data.flags);
  const help = top.flags.find(({ builtIn }) => builtIn === "help");
  const hasJson = commands.some(({ result }) => result?.json);
  // An author who has written this section knows the program's own codes.
  const hasOwnCodes = [...top.sections.before, ...top.sections.after].some(({ header }) =>
    /^exit (status|codes?)\b/i.test(header.trim()),
  );
  const rules = [
    hasJson && JSON_RESULT,
    hasJson && JSON_ERRORS,
    commands.some(({ result }) => result?.json && result.stream) && JSON_STREAMS,
    commands.some(({ effect }) => effect) && EFFECTS,
    commands.some(({ confirm }) => confirm) && CONFIRMATION,
    !hasOwnCodes && EXIT_CODES,
    commands.some((data) => data.arguments.length > 0) &&
      "In a usage line, `<x>` is required, `[x]` is optional and `...` takes several words. Write `--` ahead of an argument that starts with a dash.",
    commands.some(({ argFiles }) => argFiles) && ARG_FILES,
    commands.some((data) => data.globalFlags.length > 0) && "Write flags after the names of the commands.",
    flags.some(({ multiple }) => multiple) && "Give a repeatable flag once for each value.",
    flags.some(({ env }) => env.length > 0) &&
      "A flag that is not given may come from its `env` variable or from configuration, so pass those that you depend on.",
    help && `${span(printableLine(flagName(help)))} after a command prints its help, and runs nothing.`,
  ].filter(Boolean);
  return rules.length > 0 ? ["## Calling it", rules.map((rule) => `- ${rule}`).join("\n")] : [];
}
