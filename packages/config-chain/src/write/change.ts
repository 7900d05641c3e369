import { writeSettings } from "@bunting/config/write";
import { UsageError } from "@bunting/core";
import type { ConfigSettings } from "@bunting/core/addon";
import { byHand } from "./by-hand.js";
import { profileChange } from "./default-profile.js";
import { warnIfHidden } from "./hidden.js";
import type { WriteInput, WriteOptions } from "./options.js";
import { holdsPassword } from "./password.js";
import { keyOf, type Plan, planFor } from "./plan.js";
import { filesOf, settingsFile, type Target, targetOf } from "./target.js";

/** Whether a key is the one that picks the default profile. */
export const picksProfile = (key: string, input: WriteInput, options: WriteOptions): boolean =>
  key === "profile" && !!filesOf(input, options).profiles;

/** Checks every value, and then writes them all at once. `undefined` removes a key. */
export async function change(
  input: WriteInput,
  settings: ConfigSettings,
  values: readonly (readonly [key: string, value: unknown])[],
  options: WriteOptions,
  announce?: (target: Target, changed: boolean) => void,
): Promise<{ readonly path: string; readonly changed: boolean }> {
  const pick = values.find(([key]) => picksProfile(key, input, options));
  const target = await targetOf(
    input,
    settings,
    pick && values.length === 1 ? { ...options, profile: false } : options,
  );
  const { path, profile } = target;
  if (pick && profile !== undefined) {
    throw new UsageError({
      code: "bad-profile",
      message: '"profile" has no effect inside a profile; write it by itself',
    });
  }
  const plans: Plan[] = [];
  for (const [key, value] of values.filter((pair) => pair !== pick)) {
    plans.push(await planFor(await settings.find(key), value, target, input.cwd));
  }
  const changes = [...plans, ...(pick ? [await profileChange(input, pick[1])] : [])];
  const withPassword = plans.filter(({ value }) => value !== undefined && holdsPassword(value));
  // Others may need to read any file but the user's own.
  const isPrivate = plans.some(({ secret }) => secret) || (withPassword.length > 0 && target.role === "user");
  const file = settingsFile(target, isPrivate);
  const steps = changes.map((each) => each.byHand);
  if (!file) throw byHand(target, steps);

  const { changed, origins } = await writeSettings(file, changes);
  for (const { setting } of target.isShared ? withPassword : []) {
    settings.warn(`${keyOf(setting)} holds a password, and a project's file is shared`);
  }
  announce?.(target, changed);
  // A profile that the handler chose is not the one in use, so its values are meant to wait.
  if (typeof options.profile !== "string") await warnIfHidden(input, target, plans, origins);
  return { path, changed };
}
