import type { ParameterView, UnfinishedLine } from "@bunting/core/addon";
import type { Answer, Offer } from "./exchange.js";
import type { Ask } from "./functions.js";

/** The commands and flags that are worth offering. Flags wait for a dash, so that they do not bury the rest. */
function names({ commands, flags }: UnfinishedLine, partial: string): Offer[] {
  const usable = flags.filter(
    ({ flag, given, excluded }) => partial[0] === "-" && !excluded && (!given || repeats(flag)),
  );
  return [...commands, ...usable]
    .filter(({ hidden, deprecated }) => !hidden && !deprecated)
    .flatMap(({ words, description }) => words.map((value) => ({ value, description })));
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

/** Everything that the word under the cursor may become. */
export async function candidates(line: UnfinishedLine, partial: string, ask: Ask): Promise<Answer> {
  const { command, positional } = line;
  // A hidden flag that has been typed out is known to the user, and gets its values.
  const parameters = line.parameters.filter(({ role, options }) => role !== "argument" || !options.hidden);
  const isSecret = parameters.some(({ options }) => options.secret);
  const { earlier, item } = lastItem(isSecret ? undefined : parameters[0], partial.slice(line.prefix.length));
  const prefix = partial.slice(0, partial.length - item.length);

  const asked = parameters.map((parameter) => valuesOf(parameter, item, ask));
  const { complete } = command.definition;
  if (complete && positional && !isSecret && (parameters.length > 0 || command.args.length === 0)) {
    asked.push(ask(complete, item));
  }
  const values = (await Promise.all(asked))
    .flat()
    .filter(({ value }) => value.startsWith(item) && !earlier.includes(value) && line.isValue(prefix + value));
  return { prefix, offers: [...(prefix ? [] : names(line, partial)), ...values], paths: pathsFor(parameters) };
}
