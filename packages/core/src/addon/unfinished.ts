import { lexWord } from "@bunting/lexer";
import type { RootCommand } from "../definition/command.js";
import { isFlag, isValueFor, readFlagWord } from "../parse/flag-word.js";
import { assignArguments, emptyLine, enterDefault, type Line, parse } from "../parse/parse.js";
import { resolve } from "../resolve/resolve.js";
import { shaped } from "../run/input.js";
import { createScope } from "../run/scope.js";
import type { Run } from "../run/state.js";
import { createLevel, sound } from "../tree/level.js";
import { collects, type Slot } from "../tree/slot.js";
import { hasSubcommands } from "../tree/subcommands.js";
import { quietHost, type Surroundings } from "./surroundings.js";
import { type CommandView, commandView, type ParameterView, parameterView } from "./views.js";

/** What the word under the cursor may be. */
export interface UnfinishedLine {
  /** The command that would run if the line ended here, a default command included. */
  readonly command: CommandView;
  /** The flag whose value the word is. `prefix` is the part of the word ahead of the value, such as `--format=`. */
  readonly value: { readonly flag: ParameterView; readonly prefix: string; readonly partial: string } | undefined;
  /** The subcommands that the word may name. */
  readonly commands: CommandView["commands"];
  /** The flags that the word may name. `given` ones are on the line, and `excluded` ones would break a constraint. */
  readonly flags: readonly (ParameterView & { readonly given: boolean; readonly excluded: boolean })[];
  /** The arguments that the word may be. There are two where a multiple argument stands ahead of a last one. */
  readonly args: readonly ParameterView[];
  /** The values so far, from the line, the environment and plain defaults. No config, source or hook is asked. */
  values(surroundings?: Surroundings): Promise<{ flags: Record<string, unknown>; args: Record<string, unknown> }>;
}

/** The flag that the word gives a value: one that ended the line with none, or one inside the word itself. */
function valueAt(line: Line, partial: string): { slot: Slot; prefix: string } | undefined {
  const { level } = line;
  const waiting = line.faults.find((fault) => fault.code === "missing-value" && fault.next === undefined);
  if (waiting && "slot" in waiting && waiting.slot && isValueFor(level, waiting.slot, partial))
    return { slot: waiting.slot, prefix: "" };
  const read = isFlag(level, lexWord(partial, 0)) ? readFlagWord(level, partial) : undefined;
  const last = Array.isArray(read) ? read.at(-1) : undefined;
  if (last?.text === undefined || last.slot.negations.includes(last.spelling)) return undefined;
  const typed = last.text === "=" && !partial.endsWith("==") ? "" : last.text;
  return { slot: last.slot, prefix: partial.slice(0, partial.length - typed.length) };
}

function argumentsAt({ level, words }: Line): Slot[] {
  const many = level.args.findIndex(collects);
  if (many < 0 || words.length <= many) return level.args.slice(words.length, words.length + 1);
  return level.args.slice(many, many + 2);
}

function isExcluded({ level, mentions }: Line, slot: Slot): boolean {
  const isOn = (other: Slot) =>
    mentions.has(other) && !other.negations.includes(mentions.get(other)?.at(-1)?.spelling ?? "");
  return level.active.some(({ rules }) =>
    rules.some(
      ({ kind, slots }) =>
        kind !== "together" && slots.includes(slot) && slots.some((other) => other !== slot && isOn(other)),
    ),
  );
}

/**
 * Reads the words ahead of the cursor with the parser of a real run, and says what the word under it may be.
 * It loads only the lazy commands on the line's path, and runs no hook.
 */
export async function parseUnfinished(
  root: RootCommand,
  words: readonly string[],
  partial: string,
): Promise<UnfinishedLine> {
  const line = await parse(emptyLine(await sound(createLevel(root))), words);
  const open = !line.unknown;
  const isWaiting = line.faults.some((fault) => fault.code === "missing-value" && fault.next === undefined);
  const takesFlags = () => open && !line.flagsEnded && !line.level.definition.parsing?.raw;
  const commands: CommandView["commands"][number][] = [];
  const slots = new Map<Slot, ParameterView>();
  let value: ReturnType<typeof valueAt>;
  // The word may belong to this command or, failing that, to its default command.
  do {
    const { level } = line;
    if (!takesFlags()) continue;
    value ??= valueAt(line, partial);
    if (line.words.length === 0 && hasSubcommands(level)) commands.push(...commandView(level).commands);
    const taken = new Set([...slots.values()].flatMap(({ spellings }) => spellings));
    for (const slot of [...level.visible.values(), ...level.builtIns]) {
      const view = parameterView(slot, level);
      const spellings = view.spellings.filter((spelling) => !taken.has(spelling));
      if (spellings.length > 0 && !slots.has(slot)) slots.set(slot, { ...view, spellings });
    }
  } while (open && (await enterDefault(line)));

  const { level } = line;
  const isFree = open && !value && !isWaiting;
  const looksLikeFlag = takesFlags() && isFlag(level, lexWord(partial, 0));
  return {
    command: commandView(level),
    value: value && {
      flag: parameterView(value.slot, level),
      prefix: value.prefix,
      partial: partial.slice(value.prefix.length),
    },
    commands: isFree ? commands : [],
    flags: isFree
      ? [...slots].map(([slot, view]) => ({
          ...view,
          given: line.mentions.has(slot),
          excluded: isExcluded(line, slot),
        }))
      : [],
    args:
      isFree && !looksLikeFlag && !line.helpCommand ? argumentsAt(line).map((slot) => parameterView(slot, level)) : [],
    async values(surroundings = {}) {
      const host = quietHost(surroundings);
      const run: Run = { root, host, line, scope: createScope(host, () => {}), entries: new Map(), warnings: [] };
      assignArguments(line);
      await resolve(run, { offline: true });
      const pick = ({ value }: { value: unknown }) => value;
      return { flags: shaped(run, level.visible.values(), pick), args: shaped(run, level.args, pick) };
    },
  };
}
