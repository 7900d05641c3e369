import {
  type CommandInput,
  defaultHelp,
  type HelpData,
  type HelpSection,
  type HelpTarget,
  UsageError,
} from "@bunting/core";
import { ANSWER_COMMAND, VERSION } from "./exchange.js";
import type { Shell } from "./shell.js";

// A name stands unquoted in places such as zsh's `#compdef` line, and is taken for a pattern in others.
const PROGRAM_NAME = /^(?!-)[\p{L}\p{M}\p{N}_.+@-]+$/u;

/** The program's name, then the name of the running file if that only adds an extension. */
function namesOf(program: string): string[] {
  const { name, base } = process.getBuiltinModule("node:path").parse(process.argv[1] ?? "");
  return name === program && base !== name && PROGRAM_NAME.test(base) ? [program, base] : [program];
}

export async function printScript(
  shells: readonly Shell[],
  { flags, args, command, stdout }: CommandInput<{ program?: string | undefined }, { shell: string }>,
): Promise<void> {
  const program = flags.program ?? (command.ancestors[0] ?? command).name;
  if (!PROGRAM_NAME.test(program)) {
    throw new UsageError({
      code: "invalid-program-name",
      message:
        `cannot complete a program called ${JSON.stringify(program).replace(/[\p{Cc}\p{Cf}]/gu, "?")}: ` +
        'expected --program with the name that is typed to run it, in letters, digits and "_.+@-", with no folder',
    });
  }
  const shell = shells.find(({ name }) => name === args.shell) as Shell;
  stdout.write(
    await shell.script({
      program,
      names: flags.program === undefined ? namesOf(program) : [program],
      id: program.replace(/[^A-Za-z\d]/g, (sign) => `_${sign.charCodeAt(0).toString(16)}_`),
      // The flag is unknown to a program that has lost this command, which then stops short of its own action.
      request: [...command.path, ANSWER_COMMAND, `--exchange=${VERSION}`],
    }),
  );
}

export function installSections(shells: readonly Shell[], program: string, mounted: string): Promise<HelpSection[]> {
  return Promise.all(
    shells.map(async (shell) => ({
      header: `Install for ${shell.name}`,
      body: await shell.install({ program, command: `${mounted} ${shell.name}` }),
    })),
  );
}

export async function installHelp(data: HelpData, target: HelpTarget): Promise<string> {
  return defaultHelp()({ ...data, sections: { ...data.sections, after: data.instructions ?? [] } }, target);
}
