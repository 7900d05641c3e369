import type { ParameterView, UnfinishedLine } from "@bunting/core/addon";
import type { Answer, Offer, Wants } from "./exchange.js";
import type { Ask } from "./functions.js";

/** The word under the cursor: the start that stays, and the rest, which a candidate replaces. */
interface Word {
  readonly prefix: string;
  readonly item: string;
}

/** How many candidates that do not start with the word a shell can sift with no delay that a person would notice. */
const MOST_OTHERS = 1000;

/** The commands and flags that are worth offering. Flags wait for a dash, so that they do not bury the rest. */
function names({ commands, flags }: UnfinishedLine, partial: string): Offer[] {
  const usable = flags.filter(
    ({ flag, given, excluded }) => partial[0] === "-" && !excluded && (!given || repeats(flag)),
  );
  return [...commands, ...usable]
    .filter(({ hidden, deprecated }) => !hidden && !deprecated)
    .flatMap(({ words, description }) => words.map((value) => ({ value, description })));
}

/** With no regard to dashes or case. `localeCompare` would load a collator for each Tab. */
function byName(a: Offer, b: Offer): number {
  const key = ({ value }: Offer) => value.replace(/^-+/, "").toLowerCase();
  return Number(key(a) > key(b)) - Number(key(a) < key(b));
}

function repeats({ collects, type, options }: ParameterView): boolean {
  return (collects || type === "count") && !options.once;
}

/** Splits a list such as `a,b,c` into the items that are finished and the last one. */
function lastItem(parameter: ParameterView | undefined, text: string): { earlier: string[]; item: string } {
  const separator = parameter?.collects && parameter.options.separator;
  const earlier = separator ? text.split(separator) : [text];
  return { item: earlier.pop() as string, earlier };
}

function pathsFor(parameters: readonly ParameterView[]): Answer["paths"] {
  const paths = parameters.filter(({ type, options }) => type === "path" && !options.complete);
  if (paths.length === 0) return undefined;
  const lists = paths
    .filter(({ options }) => !options.directoriesOnly && options.exists !== "directory")
    .map(({ options }) => (options.extensions ?? []).map((extension) => extension.replace(/^\*?\./, "")));
  if (lists.length === 0) return "folders";
  // Scripts put extensions into patterns, so any that is not plain widens the offer to every file.
  const narrow = lists.every((list) => list.length > 0 && list.every((extension) => /^[\w.+-]+$/.test(extension)));
  return { extensions: narrow ? [...new Set(lists.flat())] : [] };
}

async function valuesOf({ type, choices, options }: ParameterView, item: string, ask: Ask): Promise<Offer[]> {
  if (options.secret) return [];
  if (options.complete) return ask(options.complete, item);
  return (choices ?? (type === "boolean" ? ["true", "false"] : [])).map((value) => ({ value }));
}

/** The words of the command's own `complete`: for its arguments, and flags once a dash is typed. */
async function commandOffers(line: UnfinishedLine, word: Word, takesArgument: boolean, ask: Ask): Promise<Offer[]> {
  const { complete } = line.command.definition;
  const takesFlag = line.acceptsFlag && word.prefix === "" && word.item[0] === "-";
  if (!complete || !(takesArgument || takesFlag)) return [];
  return (await ask(complete, word.item)).filter(({ value }) =>
    takesFlag ? value[0] === "-" : line.isValue(word.prefix + value),
  );
}

function othersAmong(offers: readonly Offer[], item: string): Offer[] {
  const others = offers.filter(({ value }) => !value.startsWith(item));
  const lower = item.toLowerCase();
  return others.length > MOST_OTHERS ? others.filter(({ value }) => value.toLowerCase().includes(lower)) : others;
}

/** Everything that the word under the cursor may become. */
export async function candidates(line: UnfinishedLine, partial: string, wants: Wants, ask: Ask): Promise<Answer> {
  const { command, positional } = line;
  // A hidden flag that has been typed out is known to the user, and gets its values.
  const parameters = line.parameters.filter(({ role, options }) => role !== "argument" || !options.hidden);
  const isSecret = parameters.some(({ options }) => options.secret);
  const { earlier, item } = lastItem(isSecret ? undefined : parameters[0], partial.slice(line.prefix.length));
  const prefix = partial.slice(0, partial.length - item.length);

  const hasPlace = parameters.some(({ role }) => role === "argument");
  const takesArgument = positional && !isSecret && (hasPlace || command.args.length === 0);
  const asked = await Promise.all([
    ...parameters.map(async (parameter) =>
      (await valuesOf(parameter, item, ask)).filter(({ value }) => line.isValue(prefix + value)),
    ),
    commandOffers(line, { prefix, item }, takesArgument, ask),
  ]);
  const named = prefix ? [] : names(line, partial);
  if (wants.sorted) named.sort(byName);
  const all = [...named, ...asked.flat().filter(({ value }) => !earlier.includes(value))];
  return {
    prefix,
    offers: all.filter(({ value }) => value.startsWith(item)),
    others: wants.others ? othersAmong(all, item) : [],
    paths: pathsFor(parameters),
  };
}
