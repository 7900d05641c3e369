import { decode, MAX_BYTES } from "@bunting/config";
import { type CommandInput, UsageError } from "@bunting/core";
import type { ConfigSettings, KeyedSetting } from "@bunting/core/addon";
import { badValue, Words } from "./given.js";
import { isSecret, keyOf } from "./plan.js";

// The words of `config set`. No error here quotes one, since any of them may be a secret.

type Input = Pick<CommandInput, "stdin" | "afterDashes">;

const AFTER_DASHES = 'put "--" ahead of values that start with a dash';

async function secretFrom({ stdin }: Input): Promise<string> {
  if (stdin.isTTY) throw badValue("a terminal would show the secret as it is typed; pipe it to standard input");
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stdin) {
    chunks.push(Buffer.from(chunk));
    size += chunk.length;
    if (size > MAX_BYTES) throw badValue("standard input is larger than the limit of 10 MiB");
  }
  const text = decode(Buffer.concat(chunks), "standard input").replace(/\r?\n$/, "");
  // The program that was to print it has probably failed, and the old secret must not be lost to that.
  if (text === "") throw badValue("standard input is empty; expected the secret");
  return text;
}

export function refuseJoined(key: string): void {
  if (!key.includes("=")) return;
  throw new UsageError({ code: "unknown-key", message: 'a key has no "="; give the value as a word of its own' });
}

export async function wordsFor(
  input: Input,
  settings: ConfigSettings,
  setting: KeyedSetting,
  words: readonly string[],
): Promise<Words> {
  const key = keyOf(setting);
  if (words.length === 0) {
    const hint = settings.lateFlags().length > 0 ? AFTER_DASHES : "to remove it, use unset";
    throw new UsageError({ code: "missing-argument", message: `missing a value for ${key}; ${hint}` });
  }
  // Among several words, a mistyped flag would pass for a value, and a value that names a flag would be lost.
  const [{ flag }] = setting.uses;
  const takesSeveral = setting.entry === undefined && (flag.collects || !!flag.places);
  const unguarded = words.slice(0, Math.max(0, words.length - (input.afterDashes?.length ?? 0)));
  const hasUnknown = (takesSeveral || words.length > 1) && unguarded.some((word) => /^-(?![\d.]|$)/.test(word));
  if (hasUnknown) throw badValue(`a word after ${key} looks like a flag, but is none that set has; ${AFTER_DASHES}`);
  const late = takesSeveral && settings.lateFlags().find(({ name }) => name !== "config" && name !== "profile");
  if (late) throw badValue(`${late.typed} would be taken for a flag; put it ahead of the key, or ${AFTER_DASHES}`);
  const isPiped = isSecret(setting) && words.length === 1 && words[0] === "-";
  return new Words(isPiped ? [await secretFrom(input)] : words);
}
