import { existsSync } from "node:fs";
import { type CommandInput, ExitError } from "@bunting/core";
import { type ConfigSettings, configSettings } from "@bunting/core/addon";
import { change, picksProfile } from "./change.js";
import { profilesOf } from "./default-profile.js";
import { linesInEffect } from "./get.js";
import { Words } from "./given.js";
import type { ConfigFile, WriteInput, WriteOptions } from "./options.js";
import { keyOf } from "./plan.js";
import { removeStray, whyStray } from "./stray.js";
import { placeOf, type Target, targetOf } from "./target.js";
import { printable } from "./terminal.js";
import { refuseJoined, wordsFor } from "./words.js";

// What the commands and the functions do. It is loaded when one of them is called.

type Input = WriteInput & Pick<CommandInput, "stdin" | "stdout" | "afterDashes">;

const settingsOf = (input: WriteInput): Promise<ConfigSettings> => configSettings(input.command.root, input);

/** A script gets the text exactly, and a terminal nothing that it would obey. */
function print({ stdout }: Input, lines: readonly string[]): void {
  stdout.write(lines.map((line) => `${stdout.isTTY ? printable(line) : line}\n`).join(""));
}

export async function writeValues(
  input: WriteInput,
  values: Readonly<Record<string, unknown>>,
  options: WriteOptions,
): ReturnType<typeof change> {
  return change(input, await settingsOf(input), Object.entries(values), options);
}

export async function fileToWrite(input: WriteInput, options: WriteOptions): Promise<ConfigFile> {
  const { path } = await targetOf(input, await settingsOf(input), options);
  return { path, exists: path !== "-" && existsSync(path) };
}

export async function printPath(input: Input, options: WriteOptions): Promise<void> {
  print(input, [(await fileToWrite(input, options)).path]);
}

export async function get(input: Input, key: string, reveal: boolean, options: WriteOptions): Promise<void> {
  if (!picksProfile(key, input, options)) {
    return print(input, await linesInEffect(await (await settingsOf(input)).find(key), reveal));
  }
  const { picked } = await profilesOf(input);
  if (picked === undefined) throw new ExitError("", 1);
  print(input, [picked]);
}

export async function set(input: Input, key: string, words: readonly string[], options: WriteOptions): Promise<void> {
  refuseJoined(key);
  const settings = await settingsOf(input);
  const setting = picksProfile(key, input, options) ? undefined : await settings.find(key);
  const value = setting ? await wordsFor(input, settings, setting, words) : new Words(words);
  const shown = printable(setting ? keyOf(setting) : key);
  await change(input, settings, [[key, value]], options, (target, changed) => {
    input.stdout.write(`${changed ? `Set ${shown}` : `${shown} already has that value`} in ${placeOf(target)}\n`);
  });
}

export async function unset(input: Input, key: string, options: WriteOptions): Promise<void> {
  const shown = printable(key);
  const announce = (target: Target, changed: boolean) => {
    input.stdout.write(`${changed ? `Removed ${shown} from` : `${shown} is not set in`} ${placeOf(target)}\n`);
  };
  const settings = await settingsOf(input);
  const stray = picksProfile(key, input, options) ? undefined : await whyStray(settings, key);
  if (stray) {
    const target = await targetOf(input, settings, options);
    await removeStray(target, key, stray);
    announce(target, true);
  } else await change(input, settings, [[key, undefined]], options, announce);
}
