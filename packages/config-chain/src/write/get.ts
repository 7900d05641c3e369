import { ExitError, UsageError } from "@bunting/core";
import type { KeyedSetting, ParameterView, Setting } from "@bunting/core/addon";
import { isSecret, keyOf } from "./plan.js";

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value !== "object" || value instanceof URL) return String(value);
  return JSON.stringify(value, (_, member) => (typeof member === "bigint" ? String(member) : member));
}

/** A value as `set` takes it, with a line for each word, or nothing if it has none. */
function linesOf(flag: ParameterView, { value, chosen }: Setting, entry: string | undefined): string[] | undefined {
  if (value === undefined) return undefined;
  if (flag.schema) return [typeof value === "string" ? JSON.stringify(value) : textOf(value)];
  if (flag.type === "map") {
    const pairs = Object.entries(value as Record<string, string>);
    if (entry === undefined) return pairs.map((pair) => pair.join("="));
    return pairs.find(([name]) => name === entry)?.slice(1);
  }
  // What was written says more than milliseconds or an author's own object do.
  const isOpaque = [flag, ...(flag.places ?? [])].some(
    ({ type, places, options }) => !places && (type === "duration" || type === "custom" || options.format),
  );
  if (isOpaque && chosen?.texts.length) return [...chosen.texts];
  const one = (item: unknown) => (flag.places && Array.isArray(item) ? item.map(textOf).join(" ") : textOf(item));
  return flag.options.multiple ? (value as unknown[]).map(one) : [one(value)];
}

/** The value in effect at the section's own command, or else the one that all the commands below it agree on. */
export async function linesInEffect(setting: KeyedSetting, reveal: boolean): Promise<string[]> {
  const key = keyOf(setting);
  const [first] = setting.uses;
  const uses = first.command.length === setting.keys[0].command.length ? [first] : setting.uses;
  const answers = [];
  for (const use of uses) {
    const found = await use.resolve();
    if (found.chosen?.problems.length) {
      if (!isSecret(setting) || use.flag.options.secret) throw new UsageError(found.chosen.problems);
      throw new UsageError({ code: "invalid-value", message: `invalid value for ${key}`, origin: found.chosen.origin });
    }
    answers.push({ lines: linesOf(use.flag, found, setting.entry), secret: found.chosen?.secret });
  }
  if (new Set(answers.map(({ lines }) => JSON.stringify(lines))).size > 1) {
    const keys = uses.map(({ command, flag }) => [...command, ...flag.parts].join("."));
    throw new UsageError({ code: "ambiguous-key", message: `${key} differs by command; ask for ${keys.join(" or ")}` });
  }
  const lines = answers[0]?.lines;
  if (!lines) throw new ExitError("", 1);
  const hasPassword = lines.some((line) => /\b[a-z][\w+.-]{0,30}:\/\/[^/@\s]+@/i.test(line));
  if (!reveal && (isSecret(setting) || hasPassword || answers.some(({ secret }) => secret))) {
    throw new UsageError({ code: "secret-value", message: `${key} holds a secret; add --reveal to print it` });
  }
  return lines;
}
