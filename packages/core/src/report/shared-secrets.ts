import { fold, foldedKeys } from "../resolve/key-index.js";
import type { Run } from "../state/run.js";
import { createChild } from "../tree/level.js";
import type { Level } from "../tree/model.js";
import { takesConfig } from "../tree/slot.js";
import { repeats } from "../tree/walk.js";

/** The folded config keys and the variables of every secret flag in a program. It loads all lazy commands that it can. */
export async function secretNames(top: Level): Promise<ReadonlySet<string>> {
  const names = new Set<string>();
  const visit = async (level: Level): Promise<void> => {
    for (const slot of [...level.flags, ...level.args]) {
      const { options, env } = slot;
      if (options.secret) for (const each of [...env, ...(takesConfig(slot) ? foldedKeys(slot) : [])]) names.add(each);
    }
    // A command that cannot be loaded reads no secret.
    for (const name of repeats(level) ? [] : Object.keys(level.commands))
      await createChild(level, name).then(visit, () => {});
  };
  await visit(top);
  return names;
}

/** Marks what config and the environment hold under those names, since another command reads the same value. */
export function markSecrets({ entries }: Run, names: ReadonlySet<string>): void {
  for (const { slot, offers, shutOut = [], merged } of entries.values()) {
    const isSecretKey = [...slot.env, ...foldedKeys(slot)].some((name) => names.has(name));
    for (const offer of [...offers, ...shutOut]) {
      const { kind, name } = offer.origin;
      // A `.env` file is config that is read by variables' names.
      if (kind === "env" ? names.has(name) : kind === "config" && isSecretKey) offer.secret = true;
      if (offer.holdsSecret?.((each) => [each, each.toUpperCase(), fold(each)].some((form) => names.has(form))))
        offer.secret = true;
    }
    if (merged?.[0]) merged[0].secret = merged.some(({ secret }) => secret);
  }
}
