import type { DocumentValue, EditValue } from "@bunting/config";
import type { SettingChange } from "@bunting/config/write";
import { type ConfigData, type Found, UsageError } from "@bunting/core";
import type { KeyedSetting, ParameterView } from "@bunting/core/addon";
import type { ByHand } from "./by-hand.js";
import { givenFor, onlyWord, textOf, Words } from "./given.js";
import { storedData, storedValue } from "./stored.js";
import type { Target } from "./target.js";

/** One change that has passed every check that needs no look at the file. */
export interface Plan extends SettingChange {
  readonly setting: KeyedSetting;
  readonly secret: boolean;
  readonly byHand: ByHand;
}

export const isSecret = ({ uses }: KeyedSetting): boolean => uses.some(({ flag }) => flag.options.secret);

/** The key in its usual spelling. */
export function keyOf({ keys: [{ command, parts }], entry }: KeyedSetting): string {
  return [...command, ...parts, ...(entry === undefined ? [] : [entry])].join(".");
}

/** Refuses a setting that this file could not set, or must not hold. */
function refuseForbidden(setting: KeyedSetting, { role, isShared }: Target): void {
  const refuse = (why: string) => {
    throw new UsageError({ code: "forbidden-key", message: `${keyOf(setting)} ${why}` });
  };
  const options = setting.uses.map(({ flag }) => flag.options);
  if (options.some(({ config }) => config === false)) refuse("cannot be set in config");
  if (isShared && isSecret(setting)) refuse("is secret, and a project's file is shared; set it in your own config");
  if (role === "project" && options.some(({ trustedOnly }) => trustedOnly)) {
    refuse("counts only in a trusted file, which a project's is not; set it in your own config");
  }
}

/** Has each flag that the key reaches check a value, and gives what the first makes of it. */
async function accepted(setting: KeyedSetting, found: Omit<Found, "origin">): Promise<unknown> {
  const whole = { ...found, origin: { kind: "argv", name: keyOf(setting) }, secret: isSecret(setting) } as const;
  const checks = [];
  const flags = new Map(setting.uses.toReversed().map((use) => [use.flag.options, use]));
  for (const use of flags.values()) checks.unshift({ use, ...(await use.check(whole)) });
  const refused = checks.find(({ problems }) => problems.length > 0);
  if (!refused) return checks.find(({ use }) => use === setting.uses[0])?.value;
  const willing = checks.find(({ use, problems }) => problems.length === 0 && use.command.length > 0)?.use;
  const hint = willing
    ? `; to set it for one command, use ${[...willing.command, ...willing.flag.parts].join(".")}`
    : "";
  throw new UsageError(refused.problems.map((problem) => ({ ...problem, message: problem.message + hint })));
}

async function dataValue(setting: KeyedSetting, { options }: ParameterView, value: unknown): Promise<EditValue> {
  const key = keyOf(setting);
  const text = value instanceof Words ? onlyWord(key, value.words) : typeof value === "string" ? value : undefined;
  // The flag reads the text first, since its refusal keeps a secret out.
  if (text !== undefined) await accepted(setting, { value: text });
  const data = text === undefined ? value : await (options.parse ?? JSON.parse)(text);
  const stored = storedData(key, data);
  if (text === undefined) await accepted(setting, { value: data as ConfigData, typed: data });
  return stored;
}

async function wholeValue(setting: KeyedSetting, value: unknown, target: Target, cwd: string): Promise<EditValue> {
  const [{ flag }] = setting.uses;
  if (flag.schema) return dataValue(setting, flag, value);
  const given = givenFor(keyOf(setting), flag, value);
  const converted = await accepted(setting, { value: given as ConfigData, base: cwd });
  // Only text is sure to mean the same to flags of several types.
  const isMixed = setting.uses.some((use) => use.flag.type !== flag.type);
  return isMixed ? storedData(flag.key, given) : storedValue(flag, given, converted, { target, cwd });
}

/** The entries of a map that have a single value. Any other is a fault of its own, which must not block this change. */
function entriesOf(held: DocumentValue | undefined): Record<string, string> {
  const entries = typeof held === "object" && held && "entries" in held && !Array.isArray(held) ? held.entries : [];
  return Object.fromEntries(
    (entries as readonly { key: string; value: unknown }[]).flatMap(({ key, value }) =>
      typeof value === "object" ? [] : [[key, String(value)]],
    ),
  );
}

/** Checks a value, or with `undefined` a removal, which is never forbidden: it may be the repair. */
export async function planFor(setting: KeyedSetting, given: unknown, target: Target, cwd: string): Promise<Plan> {
  const { keys, entry, uses } = setting;
  const [{ flag }] = uses;
  const secret = given !== undefined && isSecret(setting);
  const planned = (value: EditValue | undefined): Plan => {
    const path = [...keys[0].command, ...keys[0].parts, ...(entry === undefined ? [] : [entry])];
    const variable = flag.env[0] ?? flag.name.toUpperCase().replaceAll("-", "_");
    return { setting, keys, entry, value, secret, byHand: { path, variable, value: secret ? "..." : value } };
  };
  if (given === undefined) return planned(undefined);
  refuseForbidden(setting, target);
  if (entry === undefined) return planned(await wholeValue(setting, given, target, cwd));
  const text = given instanceof Words ? onlyWord(keyOf(setting), given.words) : textOf(keyOf(setting), flag, given);
  // A map's `validate` is for the whole of it.
  const check = async (held: DocumentValue | undefined) =>
    void (await accepted(setting, { value: { ...entriesOf(held), [entry]: text } }));
  return { ...planned(text), check };
}
