import type { ConfigFormat } from "@bunting/config";
import type { CommandDefinition, ConfigResolver, Origin } from "@bunting/core";
import type { BatteriesOptions } from "./options.js";

/** The root's `config` hook: its own sources, above the file of `--config` or those that discovery finds. */
export function configHook(
  own: CommandDefinition["config"],
  hasConfigFlag: boolean,
  formats: readonly ConfigFormat[],
  options: BatteriesOptions,
): CommandDefinition["config"] {
  const { discover: search = true, profiles } = options;
  const shared = { extends: options.extends, ...(typeof search === "object" && search), formats };
  // One resolver for all calls of the hook, since it remembers what it found in each run.
  let discovery: ConfigResolver | undefined;
  return async (input) => {
    const { config, profile } = input.flags as { config?: string; profile?: unknown };
    const path = hasConfigFlag ? config : undefined;
    const first = await own?.(input);
    if (path === undefined && !search && !profiles) return first;
    const { chain, discover, withProfile } = await import("@bunting/config-chain");
    const { name } = input.command.ancestors[0] ?? input.command;
    if (search) discovery ??= discover({ name, ...shared });
    // Only the command line and the environment can set `--config`, so the user chose the file.
    const files =
      path === undefined ? discovery : (await import("@bunting/config")).configFile(path, { ...shared, trusted: true });
    const all = chain(first, files);
    if (!profiles) return all;
    const { profile: origin } = input.origins as { profile?: Origin };
    return withProfile(typeof profile === "string" ? profile : undefined, all, { origin });
  };
}
