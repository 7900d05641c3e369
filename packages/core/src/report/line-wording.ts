import { printableValue } from "@bunting/help";
import type { Problem } from "../base/errors.js";
import { listed, quote } from "../base/quote.js";
import { suggest } from "../base/suggest.js";
import type { Line } from "../parse/line.js";
import type { Fault } from "../tree/fault.js";
import { fullName } from "../tree/full-name.js";
import { createChild } from "../tree/level.js";
import type { Level } from "../tree/model.js";
import { shownCommands } from "../tree/shown-commands.js";
import { summaryOf } from "../tree/subcommands.js";

const MOST_LISTED = 12;

export function withSuggestion(code: string, message: string, suggestion: string | undefined): Problem {
  return suggestion ? { code, suggestion, message: `${message}; did you mean ${suggestion}?` } : { code, message };
}

function misplacedFlag(spelling: string, owner: string): Problem {
  return {
    code: "misplaced-flag",
    message: `${printableValue(spelling)} is not known at this place; put it after "${owner}"`,
  };
}

/** The subcommand that has a flag: one further along the line, or else one that needs no loading. */
async function ownerBelow(line: Line, level: Level, spelling: string): Promise<Level | undefined> {
  const owns = (each: Level) =>
    [...each.flags, each.jsonFlag].some((slot) => slot?.spellings.includes(spelling) && !slot.options.hidden);
  if (line.level !== level) return line.level.lineage.slice(level.lineage.length).find(owns);
  for (const [name, entry] of Object.entries(level.commands)) {
    const child = "load" in entry || summaryOf(level, name).hidden ? undefined : await createChild(level, name);
    if (child && owns(child)) return child;
  }
  return undefined;
}

export async function unknownFlag(
  line: Line,
  { level, spelling, word }: Fault & { code: "unknown-flag" },
): Promise<Problem> {
  const code = "unknown-flag";
  const below = await ownerBelow(line, level, spelling);
  if (below) return misplacedFlag(spelling, fullName(below));

  const declared = level.lineage.flatMap(({ flags }) => flags).filter(({ options }) => !options.hidden);
  const local = declared.find((slot) => slot.options.local && slot.spellings.includes(spelling));
  if (local) {
    const message = `${spelling} belongs to "${fullName(local.level)}" alone; put it ahead of "${level.path[local.level.path.length]}"`;
    return { code: "misplaced-flag", message };
  }
  const shutOut = declared.find((slot) => slot.options.argv === false && `--${slot.name}` === spelling);
  if (shutOut) {
    const ways = [...shutOut.env, ...(shutOut.options.config === false ? [] : ["config"])];
    const message = `${spelling} cannot be given on the command line`;
    return { code, message: ways.length > 0 ? `${message}; set it in ${listed(ways, "or")}` : message };
  }

  const known = [...level.spellings]
    .filter(([, { options }]) => !options.hidden && !options.deprecated)
    .map(([name]) => name);
  const typed = (word.split(/[=:\s]/)[0] as string).replace(/^-+/, "");
  const near = suggest(
    typed,
    known.map((name) => name.replace(/^--?/, "")),
  );
  const suggestion = known.find((name) => name === `--${near}` || name === `-${near}`);
  // What follows a space or a colon may be a value, and secret. But where long flags have one dash, `-c:a` is a name.
  const isName = level.singleDashLong && !level.spellings.get(suggestion ?? "")?.options.secret;
  return withSuggestion(
    code,
    `unknown flag ${printableValue(spelling.slice(0, 120).replace(isName ? /(?<=\s).+/s : /(?<=[\s:]).+/s, "..."))}`,
    suggestion,
  );
}

/** Whether a stray word may be the rest of a secret that has a space in it and was not quoted, or a secret flag after `--`. */
function mayBeSecret(line: Line, words: readonly string[]): boolean {
  const names = (word: string) => line.level.spellings.get(word.split("=")[0] as string);
  return [...line.mentions.keys(), ...words.map(names)].some((slot) => slot?.options.secret);
}

export function unknownCommand(line: Line, { level, word }: Fault & { code: "unknown-command" }): Problem {
  const code = "unknown-command";
  const names = shownCommands(level);
  const aliases = names.flatMap((name) => summaryOf(level, name).aliases ?? []);
  const suggestion = suggest(word, [...names, ...aliases]);
  const head = `unknown command ${!suggestion && mayBeSecret(line, []) ? "" : `${quote(word)} `}for "${fullName(level)}"`;
  if (suggestion) return { code, suggestion, message: `${head}; did you mean "${suggestion}"?` };
  const few = names.length > 0 && names.length <= MOST_LISTED;
  return { code, message: few ? `${head}; expected ${listed(names, "or")}` : head };
}

export function unexpectedArgument(line: Line, { level, words }: Fault & { code: "unexpected-argument" }): Problem {
  const risky = mayBeSecret(line, words);
  const given = risky
    ? ""
    : ` ${words.slice(0, MOST_LISTED).map(quote).join(", ")}${words.length > MOST_LISTED ? ", ..." : ""}`;
  const count = level.args.filter(({ options }) => !options.afterDashes).length;
  const ahead = count < level.args.length ? ' ahead of "--"' : "";
  const takes = count === 0 ? "no arguments" : `at most ${count} argument${count > 1 ? "s" : ""}`;
  const message = `unexpected argument${words.length > 1 ? "s" : ""}${given}: "${fullName(level)}" takes ${takes}${ahead}`;
  const bare = [...line.mentions.values()].flat().findLast(({ slot, text }) => {
    const isBoolean = slot.type === "boolean" && /^(true|false|yes|no|on|off|0|1)$/i.test(words[0] as string);
    return text === undefined && (isBoolean || slot.options.implicit !== undefined);
  });
  return withSuggestion(
    "unexpected-argument",
    message,
    bare && !risky && !bare.slot.negations.includes(bare.spelling)
      ? `${bare.spelling}=${printableValue(words[0] as string)}`
      : undefined,
  );
}
