import type { HelpFlag, HelpParameter, HelpValue } from "@bunting/help";
import type { Parameter } from "../definition/parameter.js";
import { shownKey } from "../tree/config-keys.js";
import type { Level, Slot } from "../tree/model.js";
import { collects, isRequired, takesConfig } from "../tree/slot.js";
import { formatDuration } from "../values/duration.js";

type Fallback = NonNullable<HelpParameter["fallback"]>;
type Loose<T> = { [Key in keyof T]: T[Key] | (undefined extends T[Key] ? undefined : never) };

/** Drops the members that are `undefined`, so that the data equals its own JSON. */
export function plain<T extends object>(data: Loose<T>): T {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined)) as T;
}

const withoutPassword = (text: string) => text.replace(/(:\/\/[^\s/?#:]*:)[^\s/?#]+@/g, "$1***@");

/** Text in quotes, if it would not be seen whole without them. */
const visible = (text: string) => (/^$|^\s|\s$|[\t\n\r]/.test(text) ? JSON.stringify(text) : text);

function toHelpValue(slot: Slot, value: unknown): HelpValue | undefined {
  if (typeof value === "number")
    return slot.type === "duration" ? formatDuration(value) : Number.isFinite(value) ? value : `${value}`;
  if (typeof value === "boolean") return value;
  if (value instanceof Date) return value.toJSON()?.replace("T00:00:00.000Z", "");
  if (typeof value === "string" || value instanceof URL) return withoutPassword(`${value}`);
  if (typeof value === "bigint" || value instanceof RegExp) return `${value}`;
  if (slot.type === "map" && typeof value === "object") {
    return Object.fromEntries(Object.entries(value ?? {}).map(([key, item]) => [key, toHelpValue(slot, item) ?? item]));
  }
  if (!Array.isArray(value)) return undefined;
  const items = value.map((item) => toHelpValue(slot, item));
  return items.every((item) => item !== undefined) ? items : undefined;
}

function toText(value: HelpValue | undefined): string | undefined {
  if (typeof value !== "object") return value === undefined ? undefined : visible(`${value}`);
  const items = Array.isArray(value)
    ? value.map(toText)
    : Object.entries(value).map(([key, item]) => `${key}=${item === "" ? "" : visible(`${item}`)}`);
  return items.join(", ") || undefined;
}

/** A value that the author declared, as help shows it. A secret has no text. */
export function valueText(slot: Slot, value: unknown): string | undefined {
  return slot.options.secret ? undefined : toText(toHelpValue(slot, value));
}

/** A flag's long name as it is typed, or else the name that its key gives. */
export function shownName({ spellings, options, name }: Slot): string {
  return (options.long !== false && spellings[0]?.slice(2)) || name;
}

const configKeyOf = (slot: Slot) => (takesConfig(slot) ? shownKey(slot) : undefined);

function typeWord({ type, options, schema }: Parameter): string {
  if (schema && !options?.parse) return "json";
  return type === "map" ? "key=value" : type === "custom" ? "value" : (options?.format ?? type);
}

const placeWord = (place: Parameter) => place.options?.placeholder ?? place.choices?.join("|") ?? typeWord(place);

const LONGEST_CHOICES = 30;

/** A better word for a flag's value than the name of its type. */
function valueName({ type, choices, parts }: Slot): string {
  const joined = `{${choices?.join("|")}}`;
  const isShort = choices?.every((choice) => /^[^\s|{}]+$/.test(choice)) && joined.length <= LONGEST_CHOICES;
  const key = parts.at(-1) as string;
  return isShort ? joined : (key.length > 1 ? key : type).toUpperCase().replaceAll("-", "_");
}

export function parameterData(slot: Slot): HelpParameter {
  const { options, type, choices, role } = slot;
  const isArgument = role === "argument";
  const value = options.secret ? undefined : toHelpValue(slot, options.default);
  const goesWithoutSaying = !isArgument && (value === false || (type === "count" && value === 0));
  const defaultText = options.defaultText ?? toText(value);
  const facts = {
    default: ["default", defaultText ?? ""],
    enum: ["choices", choices?.join(", ") ?? ""],
    env: ["env", slot.env.join(", ")],
  } as const;

  const isSwitch = !isArgument && (type === "boolean" || type === "count");
  let quoted: string | undefined;
  const described = new Set<HelpParameter["described"][number]>();
  const description = options.description
    ?.replace(/`([A-Z][A-Z\d_-]*)`/, (typed, word: string) => {
      if (isSwitch || (options.placeholder ?? word) !== word) return typed;
      quoted = word;
      return word;
    })
    .replace(/\$\{(default|enum|env)\}/g, (_, name: keyof typeof facts) => {
      described.add(facts[name][0]);
      return facts[name][1];
    });
  const byType = slot.places?.map(placeWord).join(" ") ?? typeWord(slot);
  const olderKeys = [options.configKey ?? []].flat().slice(1);
  const hasFallback = isArgument && (options.env || options.config);
  return plain<HelpParameter>({
    name: shownName(slot),
    type,
    description,
    described: [...described],
    placeholder: isSwitch ? undefined : (options.placeholder ?? quoted ?? (isArgument ? undefined : byType)),
    default: value,
    defaultText: goesWithoutSaying ? options.defaultText : defaultText,
    choices: choices && [...choices],
    required: isRequired(slot),
    multiple: collects(slot),
    afterDashes: options.afterDashes || undefined,
    fallback: hasFallback ? plain<Fallback>({ env: [...slot.env], configKey: configKeyOf(slot) }) : undefined,
    unit: options.unit,
    merge: options.merge || undefined,
    trustedOnly: options.trustedOnly || undefined,
    olderConfigKeys: olderKeys.length > 0 ? olderKeys : undefined,
  });
}

/** A flag with those of its spellings that still mean it at the command whose help it is. */
export function flagData(slot: Slot, level: Level, isGreedy?: boolean): HelpFlag {
  const { options, role } = slot;
  const names = slot.spellings.filter(
    (spelling) => level.spellings.get(spelling) === slot && !slot.negations.includes(spelling),
  );
  const short = options.short && names.includes(`-${options.short}`) ? options.short : undefined;
  const builtIn = role === "help" || role === "version" ? role : undefined;
  const data = parameterData(slot);
  // A word of the author's is kept, and so is one that shows the form of the value, such as `key=value`.
  const isBare = !options.placeholder && data.placeholder === (slot.type === "custom" ? "value" : slot.type);
  return plain<HelpFlag>({
    ...(builtIn && { description: builtIn === "help" ? "Show help" : "Show the version" }),
    ...data,
    short,
    aliases: names
      .filter((name) => name !== `--${shownName(slot)}` && name !== `-${short}`)
      .map((name) => name.replace(/^--?/, "")),
    env: [...slot.env],
    configKey: configKeyOf(slot),
    category: options.category,
    deprecated: options.deprecated || undefined,
    negatable: slot.negations.length > 0,
    optionalValue: options.implicit !== undefined,
    spellings: options.long === false || options.aliases?.some((alias) => /^--.$/u.test(alias)) ? names : undefined,
    greedy: isGreedy || undefined,
    bareNumber: options.bareNumber || undefined,
    valueName: isBare ? valueName(slot) : undefined,
    dotted: (level.dots && slot.type === "map" && options.long !== false && options.argv !== false) || undefined,
    builtIn,
  });
}
