import type { RootCommand } from "../definition/command.js";
import { masker } from "../errors/secrets.js";
import { assignArguments, type Line } from "../parse/parse.js";
import { resolve } from "../resolve/resolve.js";
import { shaped } from "../run/input.js";
import { createScope } from "../run/scope.js";
import type { Run } from "../run/state.js";
import { quietHost, type Surroundings } from "./surroundings.js";
import type { UnfinishedLine } from "./unfinished.js";

export async function valuesSoFar(
  root: RootCommand,
  typed: Line,
  positional: boolean,
  surroundings: Surroundings,
): ReturnType<UnfinishedLine["values"]> {
  // The word under the cursor takes up a place, so that in `cp a b <Tab>` the word `b` is not the destination.
  const line = { ...typed, mentions: new Map(typed.mentions), words: [...typed.words, ...(positional ? [""] : [])] };
  const { level, mentions } = line;
  const surplus = assignArguments(line);
  const last = positional && surplus.length === 0 && level.args.findLast((slot) => mentions.has(slot));
  if (last && mentions.get(last)?.pop() && mentions.get(last)?.length === 0) mentions.delete(last);

  const host = quietHost(surroundings);
  const run: Run = { root, host, line, scope: createScope(host), entries: new Map(), warnings: [] };
  await resolve(run, { offline: true });
  const pick = ({ value }: { value: unknown }) => value;
  return { flags: shaped(run, level.visible.values(), pick), args: shaped(run, level.args, pick), mask: masker(run) };
}
