import type { RootCommand } from "../definition/command.js";
import { formatOrigin, type Problem } from "../errors/errors.js";
import type { Fault } from "../errors/fault.js";
import { wordFaults } from "../errors/wording.js";
import { assignArguments, emptyLine, enterDefault, type Line, parse } from "../parse/parse.js";
import { defaultOffer, type Entry } from "../resolve/entry.js";
import { addCommand, emptySection, readsConfig } from "../resolve/key-index.js";
import { RANK } from "../resolve/offers.js";
import { resolve } from "../resolve/resolve.js";
import type { Lookup, Origin } from "../resolve/resolver.js";
import { undeclaredKeys, unknownKeysOf } from "../resolve/unknown-keys.js";
import { createScope } from "../run/scope.js";
import type { Run } from "../run/state.js";
import { createLevel, type Level, sound } from "../tree/level.js";
import type { Slot } from "../tree/slot.js";
import { descendants } from "../tree/walk.js";
import { convert, type Offer } from "../values/convert.js";
import { formatDuration } from "../values/duration.js";
import type { Item } from "../values/items.js";
import { carryOver, keyCollector, quietHost, type Surroundings } from "./surroundings.js";
import { type CommandView, commandView, type ParameterView, parameterView } from "./views.js";

/** What one source holds for a flag. */
export interface SourceValue {
  /** Converted by the flag's type, or `undefined` if that failed. It is not masked: see `secret`. */
  readonly value: unknown;
  /** The pieces of text that it was made from, where it was text or is a duration. */
  readonly texts: readonly string[];
  readonly origin: Origin;
  /** Neither `value` nor `texts` may be shown. */
  readonly secret: boolean;
  /** Why the value cannot be used. */
  readonly problems: readonly Problem[];
}

/** A flag with the value that a run would give it. */
export interface Setting {
  readonly flag: ParameterView;
  /** What `run` would see. It is not masked. */
  readonly value: unknown;
  /** The source that won, if any had a value. */
  readonly chosen: SourceValue | undefined;
  /** The values that lost, highest first. A default function that was not needed is not called, and is not here. */
  readonly overridden: readonly SourceValue[];
}

/** What a run would work out before its first hook. */
export interface Resolution {
  readonly command: CommandView;
  readonly settings: readonly Setting[];
  /** What would stop the run, the commands' own `validate` hooks aside. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** The files and addresses that this inspector has tried so far, in order. */
  readonly lookups: readonly Lookup[];
}

/** Resolves commands without running them. Its calls share one scope, so each file is read once. */
export interface Inspector {
  /** Resolves the command that the words lead to, asking every source. Only `config` hooks are called. */
  resolve(
    words: readonly string[],
    options?: {
      /** Overrides the commands' own `unknownKeys`. */
      readonly unknownKeys?: "error" | "warn" | "ignore" | undefined;
      /** `false` stays at the command that was named, even if it has a default command. */
      readonly enterDefault?: boolean | undefined;
    },
  ): Promise<Resolution>;
  /**
   * Checks the sources against every command: each value, also one that a higher source overrides, and each key.
   * What a command line could still supply is not missing. It loads all lazy commands.
   */
  check(): Promise<Pick<Resolution, "problems" | "warnings" | "lookups">>;
}

function textOf({ type }: Slot, item: Item): string | [] {
  if (typeof item === "string") return item;
  return type === "duration" && "value" in item ? formatDuration(item.value as number) : [];
}

async function settingOf(run: Run, entry: Entry): Promise<Setting> {
  const { slot, chosen, offers } = entry;
  const sourceValue = async (offer: Offer): Promise<SourceValue> => {
    const { value, faults } = offer === chosen ? entry : await convert(slot, offer, run.scope);
    return {
      value,
      texts: offer.items.flatMap((item) => textOf(slot, item)),
      origin: offer.origin,
      secret: !!(slot.options.secret || offer.secret),
      problems: faults.length > 0 ? await wordOffer(run, entry, offer, faults) : [],
    };
  };
  const isLiteral = typeof slot.options.default !== "function";
  const fallback = isLiteral && chosen?.origin.kind !== "default" ? await defaultOffer(run, slot) : undefined;
  const losers = [...offers.filter((offer) => offer !== chosen), ...(fallback ? [fallback] : [])];
  return {
    flag: parameterView(slot, run.line.level),
    value: entry.value,
    chosen: chosen && (await sourceValue(chosen)),
    overridden: await Promise.all(losers.map(sourceValue)),
  };
}

/** Whether a fault stands whatever the command line and the environment of a real run turn out to be. */
function isCertain(fault: Fault): boolean {
  switch (fault.code) {
    case "missing-flag":
      return fault.slot.options.argv === false && fault.slot.env.length === 0 && !fault.slot.options.sources;
    case "one-of":
      return fault.members.some(({ origin }) => origin);
    // Values are judged one by one, whether or not they won.
    case "invalid-value":
    case "failed-validation":
    case "missing-argument":
    case "together":
      return false;
    default:
      return true;
  }
}

async function faultsOf({ scope }: Run, entry: Entry, offer: Offer): Promise<readonly Fault[]> {
  const { slot } = entry;
  const { value, faults } = offer === entry.chosen ? entry : await convert(slot, offer, scope);
  const message = faults.length === 0 && (await slot.options.validate?.(value));
  return typeof message === "string" ? [{ code: "failed-validation", message, slot, origin: offer.origin }] : faults;
}

/** Words the faults of an offer as if it had won, so that they quote its text. They come from no other flag. */
function wordOffer(run: Run, entry: Entry, offer: Offer, faults: readonly Fault[]): Promise<Problem[]> {
  return wordFaults({ ...run, entries: new Map([[entry.slot, { ...entry, chosen: offer }]]) }, faults);
}

async function checkTree(
  top: Level,
  start: (line: Line) => Run,
  heard: readonly Fault[],
): Promise<Pick<Resolution, "problems" | "warnings">> {
  const index = emptySection();
  const collector = keyCollector();
  const problems: Problem[][] = [];
  const warnings: Problem[][] = [];
  // A shared value may be wrong for a command that has its own in config. It is a fault only if it suits no command.
  const doubted: [place: string, problems: Problem[]][] = [];
  const suited = new Set<string>();
  let worded = 0;

  for await (const level of descendants(top)) {
    if (!readsConfig(await sound(level))) continue;
    addCommand(index, level);
    const run = collector.attach(start(emptyLine(level)), unknownKeysOf(level) !== "ignore");
    const isRunnable = !!level.definition.run;
    const faults = (await resolve(run, { thorough: true })).filter(isCertain);
    problems.push(await wordFaults(run, isRunnable ? faults : faults.filter(({ code }) => code === "worded")));
    warnings.push(await wordFaults(run, [...heard.slice(worded), ...run.warnings]));
    worded = heard.length;
    for (const entry of run.entries.values()) {
      const topConfig = entry.offers.find(({ rank }) => rank >= RANK.config);
      for (const offer of entry.offers) {
        const place = `${formatOrigin(offer.origin)} ${entry.slot.name}`;
        const refused = await faultsOf(run, entry, offer);
        if (refused.length === 0) suited.add(place);
        else if (isRunnable && (offer === topConfig || offer.rank < RANK.config)) {
          problems.push(await wordOffer(run, entry, offer, refused));
        } else doubted.push([place, await wordOffer(run, entry, offer, refused)]);
      }
    }
  }
  for (const [place, found] of doubted) if (!suited.has(place)) problems.push(found);
  problems.push(undeclaredKeys(index, collector.keys(), true).map(([, problem]) => problem));
  return { problems: distinct(problems), warnings: distinct(warnings) };
}

function distinct(lists: readonly Problem[][]): Problem[] {
  return [...new Map(lists.flat().map((problem) => [JSON.stringify(problem), problem])).values()];
}

export function createInspector(root: RootCommand, surroundings: Surroundings): Inspector {
  const host = quietHost(surroundings);
  const lookups = new Map<string, Lookup>();
  // A source warns once, so the warning is kept for later calls too.
  const warnings: Fault[] = [];
  const scope = Object.assign(
    createScope(host, (message) => warnings.push({ code: "worded", problem: { code: "warning", message } })),
    { record: (lookup: Lookup) => void lookups.set(lookup.name, lookup) },
  );
  const start = (line: Line): Run => {
    carryOver(line, surroundings);
    return { root, host, line, scope, entries: new Map(), warnings: [] };
  };
  return {
    async resolve(words, options = {}) {
      const line = await parse(emptyLine(await sound(createLevel(root))), words);
      if (options.enterDefault !== false && !line.unknown) while (await enterDefault(line));
      const surplus = assignArguments(line);
      if (surplus.length > 0) line.faults.push({ code: "unexpected-argument", level: line.level, words: surplus });
      const run: Run = { ...start(line), unknownKeys: options.unknownKeys };
      const faults = [...line.faults, ...(line.unknown ? [] : await resolve(run, { thorough: true }))];
      const settings: Setting[] = [];
      for (const entry of run.entries.values())
        if (entry.slot.role === "flag") settings.push(await settingOf(run, entry));
      return {
        command: commandView(line.level),
        settings,
        problems: await wordFaults(run, faults),
        warnings: await wordFaults(run, [...warnings, ...run.warnings]),
        lookups: [...lookups.values()],
      };
    },
    async check() {
      return { ...(await checkTree(createLevel(root), start, warnings)), lookups: [...lookups.values()] };
    },
  };
}
