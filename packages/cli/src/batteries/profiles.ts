import { type CommandDefinition, type CompletionInput, command, type Lookup, type RunScope } from "@bunting/core";
import { parseUnfinished } from "@bunting/core/addon";

/**
 * The profiles in the root's config, for Tab. Only a source's scope hears of them, so the root is resolved with a
 * hook that opens its sources and listens. That scope is Tab's, in which no JavaScript file is run.
 */
export async function names(root: CommandDefinition, input: CompletionInput): Promise<readonly string[]> {
  let found: readonly string[] = [];
  const record = ({ profiles }: Lookup) => {
    found = profiles?.names ?? found;
  };
  // Flags that have been typed, such as `--config`, may say which files to read.
  const typed = Object.fromEntries(Object.entries(input.flags).filter(([, value]) => value !== undefined));
  const config: CommandDefinition["config"] = async (early) => {
    const sources = await root.config?.({ ...early, flags: { ...(early.flags as object), ...typed } } as typeof early);
    const layers = async (scope: RunScope) => {
      await sources?.layers?.({ ...scope, record });
      return [];
    };
    return Object.assign(() => undefined, { layers });
  };
  const { cwd, env, signal } = input;
  const line = await parseUnfinished(command({ ...root, config } as never), [], "", { cwd, env });
  await line.values({ cwd, env, signal, withConfig: true });
  return found;
}
