import type { Candidate } from "../definition/options.js";
import { parameterData, valueText } from "../help/parameter-data.js";
import { masker } from "../report/secrets.js";
import { expected } from "../report/value-wording.js";
import type { Entry } from "../state/entry.js";
import { shaped } from "../state/input.js";
import type { Run } from "../state/run.js";
import { label } from "../tree/label.js";
import type { Slot } from "../tree/model.js";
import { collects } from "../tree/slot.js";
import { pathSuggester } from "./path-suggestions.js";
import type { Choice, Question } from "./question.js";

/** How long a question waits for its suggestions. */
const SUGGEST_MS = 2000;

/** The answer that turns off a flag that takes a value. */
export function negationOf({ type, options, negations, name }: Slot): string | undefined {
  return options.negatable && type !== "boolean" ? (negations[0] ?? `--no-${name}`) : undefined;
}

/** The author's question, or else the description and the name. */
export function messageOf(slot: Slot): string {
  const { prompt } = slot.options;
  if (typeof prompt === "string" && prompt) return prompt;
  const description = parameterData(slot).description?.trim().split("\n")[0]?.replace(/\.$/, "");
  return description ? `${description} (${label(slot)})` : label(slot);
}

async function suggestions(run: Run, slot: Slot): Promise<Choice[]> {
  const { level } = run.line;
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), SUGGEST_MS);
  const late = new Promise<Candidate[]>((resolve) => limit.signal.addEventListener("abort", () => resolve([])));
  const pick = ({ value }: Entry) => value;
  const values = { flags: shaped(run, level.visible.values(), pick), args: shaped(run, level.args, pick) };
  const { cwd, env } = run.host;
  const input = { ...values, partial: "", cwd, env, signal: limit.signal, withConfig: async () => values };
  const offered = async () => [
    ...((await slot.options.complete?.(input)) ?? []),
    ...((slot.role === "argument" && (await level.definition.complete?.(input))) || []),
  ];
  const mask = masker(run);
  try {
    return (await Promise.race([offered(), late]))
      .map((each): Choice => (typeof each === "string" ? { value: each } : each))
      .filter(({ value }) => mask(value) === value)
      .map(({ value, description }) => ({ value, description: description && mask(description) }));
  } catch {
    // As for Tab: the value can still be typed.
    return [];
  } finally {
    clearTimeout(timer);
  }
}

/** How to ask for a value of this type. The slot may be one place of a tuple. */
export function typeQuestion(run: Run, slot: Slot): Question {
  const { options, type, choices, schema, role } = slot;
  const about = { message: messageOf(slot), key: slot.keys.join("."), multiple: collects(slot) };
  const negation = negationOf(slot);
  const accepted = schema && !options.parse ? "JSON" : expected(slot).replace(/^a value$/, "");
  const hint = [accepted, negation && `${negation} for none`].filter(Boolean).join(", or ") || undefined;
  // A list of choices would show which one was picked.
  if (options.secret) return { ...about, kind: "text", hint, secret: true };
  if (type === "boolean" && !about.multiple) return { ...about, kind: "boolean" };
  if (choices) return { ...about, kind: "choice", choices: choices.concat(negation ?? []).map((value) => ({ value })) };
  const canSuggest = options.complete || (role === "argument" && run.line.level.definition.complete);
  if (type === "path" && !canSuggest)
    return { ...about, kind: "text", hint, suggestPaths: pathSuggester(slot, run.scope) };
  return { ...about, kind: "text", hint, suggest: canSuggest ? () => suggestions(run, slot) : undefined };
}

/** What a question says of the default that an entry has. It says nothing of a secret one. */
export function offeredDefault({ slot, chosen, value }: Entry): Pick<Question, "defaultText" | "initial"> {
  const { options, type, choices } = slot;
  if (options.secret) return {};
  if (type === "boolean" && typeof value === "boolean" && !options.required) return { initial: value };
  if (!chosen) return {};
  const negation = value === false ? negationOf(slot) : undefined;
  const declared = typeof options.default === "function" ? value : options.default;
  return {
    defaultText: options.defaultText ?? negation ?? valueText(slot, declared),
    initial: choices && [negation ?? value].flat().map(String),
  };
}
