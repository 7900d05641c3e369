import { type Problem, UsageError } from "../base/errors.js";
import type { ConfigKey, Found, RunScope } from "../base/resolver.js";
import type { RootCommand } from "../definition/command-types.js";
import { emptyLine } from "../parse/line.js";
import { markSecrets, secretNames } from "../report/shared-secrets.js";
import { wordFaults } from "../report/wording.js";
import { configKey, flagNames, toOffer } from "../resolve/answers.js";
import { RANK } from "../resolve/offers.js";
import { type ResolveOptions, resolve, validated } from "../resolve/resolve.js";
import { outerRun, startRun } from "../run/start.js";
import { type Entry, isNegated } from "../state/entry.js";
import type { Run } from "../state/run.js";
import { createScope } from "../state/scope.js";
import { configKeysOf } from "../tree/config-keys.js";
import { createLevel } from "../tree/level.js";
import type { Level } from "../tree/model.js";
import { takesConfig } from "../tree/slot.js";
import { convert } from "../values/convert.js";
import type { Offer } from "../values/items.js";
import { type Setting, settingOf } from "./inspect.js";
import { allKeys, type Match, matchKey, type Use } from "./setting-keys.js";
import { carryOver, quietHost, type Surroundings } from "./surroundings.js";
import { commandView, type ParameterView, parameterView } from "./views.js";

/** A flag at one of the commands that have it. */
export interface SettingUse {
  readonly flag: ParameterView;
  /** The command's path. */
  readonly command: readonly string[];
  /** Converts a value as if config held it, and calls the flag's `validate`. Secrets are masked in the problems. */
  check(found: Found): Promise<{ readonly value: unknown; readonly problems: readonly Problem[] }>;
  /** The value in effect at the command. It rejects if a source cannot be read. */
  resolve(): Promise<Setting>;
}

/** What a dotted key, such as `serve.port` or `env.HOME`, names. */
export interface KeyedSetting {
  /** What a resolver is asked for it, and then its older keys. Their `command` is the section that the key names. */
  readonly keys: readonly [ConfigKey, ...ConfigKey[]];
  /** Where the key names one entry of a map: that entry. */
  readonly entry: string | undefined;
  /** Each command that a value under the key reaches, parents first. */
  readonly uses: readonly [SettingUse, ...SettingUse[]];
}

/** A program's settings by their keys in config. Its calls share one scope, so each file is read once. */
export interface ConfigSettings {
  /** Rejects with a `UsageError`, which suggests a near key, unless some command has the setting. */
  find(key: string): Promise<KeyedSetting>;
  /** Every key that config may hold, in the section of each command that has it. */
  list(): Promise<{ readonly key: string; readonly flag: ParameterView; readonly hidden: boolean }[]>;
  /** What the asking run's line or its environment gives a flag of the root. It rejects if that is invalid. */
  rootFlag(name: string): Promise<unknown>;
  /** The root's flags that were typed after an argument of the asking run, as they were spelled. */
  lateFlags(): { readonly name: string; readonly typed: string }[];
  /** Adds a warning to the asking run, which prints it when the handler ends. */
  warn(message: string): void;
}

type Start = (level: Level) => Run;

async function checked(run: Run, { slot }: Use, found: Found): ReturnType<SettingUse["check"]> {
  const offer = toOffer(slot, found, { rank: RANK.config }) as Offer;
  const entry: Entry = { slot, offers: [offer], chosen: offer, ...(await convert(slot, offer, run.scope)) };
  run.entries.set(slot, entry);
  const isFinal = entry.faults.length > 0 || isNegated(entry);
  const faults = isFinal ? entry.faults : await validated(slot, entry.value, found.origin);
  return { value: entry.value, problems: await wordFaults(run, faults) };
}

async function resolved(run: Run, options?: ResolveOptions): Promise<Run> {
  run.unknownKeys = "ignore";
  const failures = (await resolve(run, options)).filter(({ code }) => code === "worded");
  if (failures.length > 0) throw new UsageError(await wordFaults(run, failures));
  return run;
}

function keyed(
  { holder, neighbours, uses, entry }: Match,
  start: Start,
  secrets: () => ReturnType<typeof secretNames>,
): KeyedSetting {
  const [{ slot, at }] = uses;
  const names = flagNames([...neighbours, ...uses].map((use) => use.slot).filter(takesConfig));
  const keys = configKeysOf(slot).map((parts) => configKey(slot, parts, at, holder.path, names));
  const used = uses.map(
    (use): SettingUse => ({
      flag: parameterView(use.slot, use.at),
      command: use.at.path,
      check: (found) => checked(start(use.at), use, found),
      async resolve() {
        let run = await resolved(start(use.at));
        // No other source has been asked then, and what they hold is what the next run will see.
        if (run.entries.get(use.slot)?.chosen?.origin.kind === "argv")
          run = await resolved(start(use.at), { thorough: true });
        markSecrets(run, await secrets());
        return settingOf(run, run.entries.get(use.slot) as Entry);
      },
    }),
  );
  return { keys, entry, uses: used } as unknown as KeyedSetting;
}

export function createConfigSettings(root: RootCommand, surroundings: Surroundings): ConfigSettings {
  const host = quietHost(surroundings);
  const scope: RunScope = createScope(host);
  const top = createLevel(root);
  const start: Start = (level) => {
    const line = emptyLine(level);
    carryOver(line, surroundings);
    return startRun(root, host, line, scope);
  };
  let names: ReturnType<typeof secretNames> | undefined;
  const secrets = () => {
    names ??= secretNames(top);
    return names;
  };
  return {
    warn: (message) => outerRun(surroundings)?.scope.warn(message),
    find: async (key) => keyed(await matchKey(top, key), start, secrets),
    list: async () =>
      (await allKeys(top)).map(({ key, slot, at }) => ({
        key,
        flag: parameterView(slot, at),
        hidden: !!slot.options.hidden || commandView(at).hidden,
      })),
    async rootFlag(name) {
      const run = await resolved(start(top), { offline: true });
      const entry = [...run.entries.values()].find(({ slot }) => slot.role === "flag" && slot.name === name);
      if (!entry?.chosen || entry.chosen.origin.kind === "default") return undefined;
      if (entry.faults.length > 0) throw new UsageError(await wordFaults(run, entry.faults));
      return entry.value;
    },
    lateFlags() {
      const line = outerRun(surroundings)?.line;
      return (line?.order ?? [])
        .filter(([{ slot }, wordsAhead]) => wordsAhead > 0 && slot.level !== line?.level)
        .map(([{ slot, spelling }]) => ({ name: slot.name, typed: spelling }));
    },
  };
}
