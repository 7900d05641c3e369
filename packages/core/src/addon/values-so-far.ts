import type { RootCommand } from "../definition/command-types.js";
import { assignArguments } from "../parse/arguments.js";
import type { Line } from "../parse/line.js";
import { masker } from "../report/secrets.js";
import { resolve } from "../resolve/resolve.js";
import { startRun } from "../run/start.js";
import { shaped } from "../state/input.js";
import { quietHost, type Surroundings } from "./surroundings.js";

export async function valuesSoFar(
  root: RootCommand,
  typed: Line,
  positional: boolean,
  surroundings: Surroundings,
): Promise<{ flags: Record<string, unknown>; args: Record<string, unknown>; mask(text: string): string }> {
  // The word under the cursor takes up a place, so that in `cp a b <Tab>` the word `b` is not the destination.
  const line = { ...typed, mentions: new Map(typed.mentions), words: [...typed.words, ...(positional ? [""] : [])] };
  const { level, mentions } = line;
  const surplus = assignArguments(line);
  const last = positional && surplus.length === 0 && level.args.findLast((slot) => mentions.has(slot));
  if (last && mentions.get(last)?.pop() && mentions.get(last)?.length === 0) mentions.delete(last);

  const run = startRun(root, quietHost(surroundings), line);
  await resolve(run, { offline: true });
  const pick = ({ value }: { value: unknown }) => value;
  return { flags: shaped(run, level.visible.values(), pick), args: shaped(run, level.args, pick), mask: masker(run) };
}
