import type { Parameter } from "../definition/parameter.js";
import type { Level, Slot } from "./model.js";
import { collects } from "./slot.js";

function* parameterMistakes(slot: Slot): Generator<string> {
  const { options, type, places, role, spellings } = slot;
  const isFlag = role === "flag";
  const takesMore = collects(slot) || type === "boolean" || options.implicit !== undefined;
  if (options.greedy && (!isFlag || places || !takesMore))
    yield "is greedy, which only a boolean, a map or a flag with multiple or implicit can be";
  if (options.bareNumber && (!isFlag || type !== "int" || options.argv === false))
    yield "has bareNumber, which only an int flag that can be typed may have";
  if (options.trim && !options.separator) yield "has trim but no separator";
  if (options.optional && (type !== "boolean" || !isFlag || options.required || options.default !== undefined))
    yield "is optional, which only a boolean flag with no default that is not required can be";
  if (options.negatable && (!isFlag || collects(slot) || places || type === "count"))
    yield "is negatable, which only a flag with a single value can be";
  if (options.long === false && options.argv !== false && spellings.length === 0 && !options.bareNumber)
    yield "has no long name and no short one";
  if (typeof options.long === "string" && /^$|^-|[\s=]/.test(options.long))
    yield 'has a long name that cannot be typed; it has no dash in front, no space and no "="';
  if (options.afterDashes && (isFlag || !collects(slot)))
    yield "has afterDashes, which only a multiple argument can have";
  if (!places) return;
  if (!options.secret && places.some((place) => place?.options?.secret))
    yield "has a secret place, so it must be secret itself";
  const isSingle = (place: Parameter) =>
    place?.type && !["map", "count", "group"].includes(place.type) && !place.places && !place.options?.multiple;
  const isSure = ({ options }: Parameter) => options?.required !== false && options?.default === undefined;
  if (
    !isFlag ||
    options.implicit !== undefined ||
    places.length === 0 ||
    !places.every((each) => isSingle(each) && isSure(each))
  )
    yield "is a tuple, which must be a flag with no implicit, whose places are each a single, required argument";
}

/** The options of a command that make no sense together. */
export function* badCombinations(level: Level): Generator<string> {
  const { flags, args, visible, definition } = level;
  const { raw, stopAtFirstArg, unknownFlags = "error" } = definition.parsing ?? {};
  for (const slot of [...flags, ...args]) {
    for (const mistake of parameterMistakes(slot)) yield `"${slot.keys.join(".")}" ${mistake}`;
  }
  if ([...visible.values()].filter(({ options }) => options.bareNumber).length > 1) yield "two flags have bareNumber";
  const dashed = args.filter(({ options }) => options.afterDashes);
  if (dashed.length > 1) yield "two arguments have afterDashes";
  if (dashed.length > 0 && (raw || stopAtFirstArg))
    yield 'an argument has afterDashes, but "--" is only a word under raw and stopAtFirstArg';
  if (unknownFlags !== "error" && unknownFlags !== "pass") yield 'unknownFlags must be "error" or "pass"';
  if (unknownFlags === "pass" && args.length === dashed.length && definition.defaultCommand === undefined)
    yield "it passes unknown flags on, but has no argument to take them";
}
