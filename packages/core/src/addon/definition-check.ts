import { nearest } from "../base/suggest.js";
import type { RootCommand } from "../definition/command-types.js";
import { invalidValue } from "../report/value-wording.js";
import { foldedKeys } from "../resolve/key-index.js";
import { RANK } from "../resolve/offers.js";
import { createScope } from "../state/scope.js";
import { badCombinations } from "../tree/combinations.js";
import { faultyCommand } from "../tree/definition-error.js";
import { flawsOf } from "../tree/flaws.js";
import { label } from "../tree/label.js";
import { createLevel } from "../tree/level.js";
import type { Level, Slot } from "../tree/model.js";
import { placesOf } from "../tree/places.js";
import { readRules } from "../tree/rules.js";
import { takesConfig } from "../tree/slot.js";
import { hasSubcommands, summarized, summaryOf } from "../tree/subcommands.js";
import { descendants } from "../tree/walk.js";
import { convert } from "../values/convert.js";
import { formatMistake } from "../values/date.js";
import { declaredItems } from "../values/items.js";
import { COMMAND_OPTIONS, PARAMETER_OPTIONS, PARSING_OPTIONS } from "./known-options.js";
import { settingMistakes } from "./setting-mistakes.js";
import { quietHost } from "./surroundings.js";

/** What other frameworks call our options. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  action: "run",
  handler: "run",
  options: "flags",
  arguments: "args",
  subCommands: "commands",
  describe: "description",
  demandOption: "required",
  array: "multiple",
};

function* unknownOptions(options: object, accepted: object, owner: string): Generator<string> {
  const known = Object.keys(accepted);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const near = known.find((each) => each === ELSEWHERE[key]) ?? nearest(key, known);
    yield `${owner} has the unknown option "${key}"${near ? `; did you mean "${near}"?` : ""}`;
  }
}

async function* parameterMistakes(slot: Slot): AsyncGenerator<string> {
  const { options, type, choices } = slot;
  const name = label(slot);
  if (!type) return;
  yield* unknownOptions(options, PARAMETER_OPTIONS, name);
  const untypeable = slot.spellings.find((spelling) => /^---|^--$|[\s=]/.test(spelling));
  if (untypeable) yield `"${untypeable}" cannot be typed; a name has no dash in front, no space and no "="`;
  if (options.prompt && !slot.level.prompts) yield `${name} has a prompt, which needs withPrompts() round the root`;
  if (slot.places?.some((place) => place?.options?.prompt !== undefined))
    yield `${name} has a prompt on one of its places; put it on the tuple`;
  if (choices?.length === 0) yield `${name} has no choices`;
  if ((options.min ?? -Infinity) > (options.max ?? Infinity)) yield `${name} has a min above its max`;
  if (options.separator !== undefined && !options.multiple && type !== "map" && !slot.places)
    yield `${name} has a separator but is not multiple`;
  for (const mistake of settingMistakes(slot)) yield `${name} ${mistake}`;
  const badFormat = formatMistake(slot);
  if (badFormat) return yield badFormat;
  for (const place of placesOf(slot)) yield* unknownOptions(place.options, PARAMETER_OPTIONS, name);
  if (options.default !== undefined && typeof options.default !== "function") yield* refusals(slot, options.default);
}

/** Why a flag would refuse a value that its author declared. */
async function* refusals(slot: Slot, value: unknown): AsyncGenerator<string> {
  if (value === false && slot.options.negatable) return;
  // Choices are checked as text, since an author's own value is otherwise taken as it is.
  const items = slot.choices ? [value].flat().map(String) : declaredItems(slot, value);
  const offer = { items, origin: { kind: "default", name: "default" }, rank: RANK.default } as const;
  for (const fault of (await convert(slot, offer, createScope(quietHost({})))).faults) {
    if (fault.code === "invalid-value" && fault.refusal.reason !== "path") yield invalidValue(fault).message;
  }
}

function* commandMistakes(level: Level): Generator<string> {
  const { definition, stub } = level;
  yield* flawsOf(level);
  yield* badCombinations(level);
  yield* readRules(level).mistakes;
  yield* unknownOptions(definition, COMMAND_OPTIONS, "it");
  yield* unknownOptions(definition.parsing ?? {}, PARSING_OPTIONS, "its parsing");
  if (definition.run && definition.defaultCommand) yield "it has both run and defaultCommand, so run is never called";
  if (definition.output && !definition.run) yield "it has output but no run, whose result that is for";
  if (definition.outputSchema && !definition.output)
    yield "it has outputSchema but no output, so its result is not used";
  if (![undefined, "read", "write", "destructive"].includes(summarized(level, "effect")))
    yield 'its effect must be "read", "write" or "destructive"';
  if (definition.effect && stub?.effect && definition.effect !== stub.effect) yield "its lazy stub has another effect";
  if (definition.parsing?.raw && hasSubcommands(level)) yield "it is raw, so its subcommands cannot be named";

  const names = new Set(Object.keys(level.commands));
  for (const name of Object.keys(level.commands)) {
    if (/^-|^$/.test(name)) yield `the subcommand "${name}" cannot be typed`;
    for (const alias of summaryOf(level, name).aliases ?? []) {
      if (names.has(alias)) yield `two subcommands answer to "${alias}"`;
      names.add(alias);
    }
  }
  if (level.parent && "load" in (level.parent.commands[level.name] ?? {})) {
    const lost = definition.aliases?.find((alias) => !stub?.aliases?.includes(alias));
    if (lost) yield `its alias "${lost}" is not in its lazy stub, where the parser looks`;
    if (definition.hidden && !stub?.hidden) yield "it is hidden but its lazy stub is not, so its parent lists it";
  }

  const keys = new Map<string, Slot>();
  for (const slot of [...level.visible.values(), ...level.args]) {
    if (!takesConfig(slot)) continue;
    for (const key of new Set(foldedKeys(slot))) {
      const other = keys.get(key);
      if (other && (other.name !== slot.name || other.role !== slot.role) && slot.level === level)
        yield `${label(other)} and ${label(slot)} have the same config key`;
      keys.set(key, slot);
    }
  }
  for (const slot of definition.parent ? createLevel(definition.parent).flags : []) {
    const key = slot.keys.join(".");
    if (!slot.options.local && !level.visible.has(key))
      yield `its parent has the flag "${key}", but it is mounted where there is none`;
  }
}

export async function mistakesIn(root: RootCommand): Promise<string[]> {
  const found: string[] = [];
  const demanding: Level[] = [];
  for await (const level of descendants(createLevel(root))) {
    if (level.definition.mistakes) demanding.push(level);
    const mistakes = [...commandMistakes(level)];
    for (const slot of [...level.flags, ...level.args])
      for await (const mistake of parameterMistakes(slot)) mistakes.push(mistake);
    for (const rule of mistakes.length > 0 ? [] : readRules(level).rules) {
      if (rule.kind !== "implies") continue;
      for (const [at, slot] of rule.slots.entries())
        for await (const mistake of refusals(slot, rule.values[at]))
          mistakes.push(mistake.replace("default", "implied"));
    }
    found.push(...mistakes.map((mistake) => faultyCommand(level, mistake)));
  }
  // An add-on can read only a program that is sound.
  for (const level of found.length > 0 ? [] : demanding)
    for (const mistake of (await level.definition.mistakes?.(root)) ?? []) found.push(faultyCommand(level, mistake));
  return found;
}
