import type { SettingChange } from "@bunting/config/write";
import { type ConfigKey, UsageError } from "@bunting/core";
import { inspector } from "@bunting/core/addon";
import { unknownProfile } from "../profile-pick.js";
import type { ByHand } from "./by-hand.js";
import { onlyWord, textOf, Words } from "./given.js";
import type { WriteInput } from "./options.js";

// The key `profile` picks the default profile. It belongs to no flag, and always stands at the top of a file.

const KEY: ConfigKey = { name: "profile", parts: ["profile"], command: [], env: [] };

export async function profilesOf(input: WriteInput): Promise<{ names: readonly string[]; picked: string | undefined }> {
  const options = { unknownKeys: "ignore", enterDefault: false } as const;
  const { lookups } = await inspector(input.command.root, input).resolve([], options);
  const { names = [], picked } = lookups.find(({ profiles }) => profiles)?.profiles ?? {};
  return { names, picked: picked?.name };
}

/** A name that no file has would fail every run, so it is refused. */
export async function profileChange(input: WriteInput, given: unknown): Promise<SettingChange & { byHand: ByHand }> {
  const change = (value: string | undefined) =>
    ({ keys: [KEY], value, byHand: { path: KEY.parts, variable: "PROFILE", value } }) as const;
  if (given === undefined) return change(undefined);
  const name = given instanceof Words ? onlyWord("profile", given.words) : textOf("profile", { type: "string" }, given);
  const { names } = await profilesOf(input);
  if (!names.includes(name)) throw new UsageError(unknownProfile({ name, origin: undefined, trusted: true }, names));
  return change(name);
}
