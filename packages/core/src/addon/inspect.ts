import type { Problem } from "../base/errors.js";
import type { Origin } from "../base/origin.js";
import type { Lookup } from "../base/resolver.js";
import type { RootCommand } from "../definition/command-types.js";
import { enterDefault } from "../parse/default-command.js";
import { emptyLine, type Line } from "../parse/line.js";
import { finishArguments, parse } from "../parse/parse.js";
import { markSecrets, secretNames } from "../report/shared-secrets.js";
import { wordFaults } from "../report/wording.js";
import { defaultOffer } from "../resolve/entry.js";
import { resolve } from "../resolve/resolve.js";
import { startRun } from "../run/start.js";
import type { Entry } from "../state/entry.js";
import type { Run } from "../state/run.js";
import { createScope } from "../state/scope.js";
import { type Fault, isUnmet } from "../tree/fault.js";
import { createLevel, sound } from "../tree/level.js";
import type { Level, Slot } from "../tree/model.js";
import { takesConfig } from "../tree/slot.js";
import { convert } from "../values/convert.js";
import { formatDuration } from "../values/duration.js";
import type { Item, Offer } from "../values/items.js";
import { checkTree, wordOffer } from "./check-tree.js";
import { carryOver, quietHost, type Surroundings } from "./surroundings.js";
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
  /** What each source gave, lowest first, where the value merges more than one. `chosen` is then the whole. */
  readonly merged?: readonly SourceValue[] | undefined;
  /** The values that were left out because their source is not trusted to set the flag, if there are any. */
  readonly untrusted?: readonly SourceValue[] | undefined;
}

/** What a run would work out before its first hook. */
export interface Resolution {
  readonly command: CommandView;
  readonly settings: readonly Setting[];
  /** What would stop the run, the commands' own `validate` hooks aside. */
  readonly problems: readonly Problem[];
  /** Those of the problems that only say that a value is missing, which a command line could still supply. */
  readonly unmet?: readonly Problem[] | undefined;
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
  if ("parts" in item) return item.parts.filter((part) => typeof part === "string").join(" ");
  return type === "duration" && "value" in item && typeof item.value === "number" ? formatDuration(item.value) : [];
}

export async function settingOf(run: Run, entry: Entry): Promise<Setting> {
  const { slot, chosen, offers, shutOut } = entry;
  const merged = entry.merged?.toReversed();
  const sourceValue = async (offer: Offer, conversion = offer.conversion): Promise<SourceValue> => {
    const { value, faults } = conversion ?? (await convert(slot, offer, run.scope));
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
  const losers = [
    ...offers.filter((offer) => offer !== chosen && !merged?.includes(offer)),
    ...(fallback ? [fallback] : []),
  ];
  const each = (list: readonly Offer[]) => Promise.all(list.map((offer) => sourceValue(offer)));
  return {
    flag: parameterView(slot, run.line.level),
    value: entry.value,
    chosen:
      chosen && (await sourceValue({ ...chosen, items: merged?.flatMap(({ items }) => items) ?? chosen.items }, entry)),
    overridden: await each(losers),
    ...(merged && { merged: await each(merged) }),
    ...(shutOut && { untrusted: await each(shutOut) }),
  };
}

/** An argument is one only if another source may give it. So is a switch of an add-on's, such as `--yes`. */
function isSetting(slot: Slot): boolean {
  const isSwitch = slot.options.overridable && slot.type === "boolean";
  return (slot.role === "flag" && !isSwitch) || slot.env.length > 0 || takesConfig(slot);
}

export function createInspector(root: RootCommand, surroundings: Surroundings): Inspector {
  const host = quietHost(surroundings);
  const lookups = new Map<string, Lookup>();
  // A source warns once, so the warning is kept for later calls too.
  const warnings: Fault[] = [];
  const scope = Object.assign(createScope(host, warnings), {
    record: (lookup: Lookup) => void lookups.set(lookup.name, lookup),
  });
  const start = (line: Line): Run => {
    carryOver(line, surroundings);
    return startRun(root, host, line, scope);
  };
  return {
    async resolve(words, options = {}) {
      const line = await parse(emptyLine(await sound(createLevel(root))), words, scope);
      const isStopped = line.phase.kind === "stopped";
      if (options.enterDefault !== false && !isStopped) while (await enterDefault(line));
      await finishArguments(line);
      const run = start(line);
      run.unknownKeys = options.unknownKeys;
      const faults = [...line.faults, ...(isStopped ? [] : await resolve(run, { thorough: true }))];
      markSecrets(run, await secretNames(line.level.lineage[0] as Level));
      const unmet = await wordFaults(run, faults.filter(isUnmet));
      const problems = await wordFaults(run, faults);
      const settings: Setting[] = [];
      for (const entry of run.entries.values()) if (isSetting(entry.slot)) settings.push(await settingOf(run, entry));
      return {
        command: commandView(line.level),
        settings,
        problems,
        unmet: problems.filter(({ message }) => unmet.some((each) => each.message === message)),
        warnings: await wordFaults(run, [...warnings, ...run.warnings]),
        lookups: [...lookups.values()],
      };
    },
    async check() {
      return { ...(await checkTree(createLevel(root), start, warnings)), lookups: [...lookups.values()] };
    },
  };
}
