import { UsageError } from "../base/errors.js";
import type { ConfigData } from "../base/resolver.js";
import type { RootCommand } from "../definition/command-types.js";
import { emptyLine, type Line, type Mention } from "../parse/line.js";
import { fullName } from "../tree/full-name.js";
import { label } from "../tree/label.js";
import { createChild, createLevel, sound } from "../tree/level.js";
import type { Level, Slot } from "../tree/model.js";
import { sourcedItems } from "../values/sourced-items.js";
import type { Call, CarriedFlags } from "./call-types.js";
import { consents } from "./consent.js";

function refusal(level: Level, kind: string, code: string, name: string): UsageError {
  return new UsageError({ code, message: `"${fullName(level)}" has no ${kind} ${JSON.stringify(name)} for a call` });
}

/** Unlike a typed word, a name in a call is never an alias or an abbreviation. */
async function levelNamed(root: RootCommand, path: readonly string[]): Promise<Level> {
  let level = await sound(createLevel(root));
  for (const name of path) {
    if (!Object.hasOwn(level.commands, name)) throw refusal(level, "command", "unknown-command", name);
    level = await sound(await createChild(level, name));
  }
  if (!level.definition.run) throw refusal(level, "action", "unknown-command", "run");
  return level;
}

/** One mention that gives a whole value. Its `item` is a list of items, which `mentionedItems` flattens. */
function mentionOf(slot: Slot, data: unknown): Mention {
  const spelling = slot.role === "flag" ? label(slot) : slot.name;
  const value = data as ConfigData;
  const items = sourcedItems(slot, { value, typed: value, origin: { kind: "argv", name: spelling } });
  return { slot, spelling, text: "", item: items as never };
}

function add(line: Line, mention: Mention): void {
  const { slot } = mention;
  line.mentions.set(slot, [...(line.mentions.get(slot) ?? []), mention]);
  if (slot.role === "flag") line.order.push([mention, 0]);
}

function carry(line: Line, carried: CarriedFlags): void {
  for (const { owner, key, typed } of carried) {
    const isShared = owner.every((name, at) => name === line.level.path[at]);
    const slot = isShared && line.level.lineage[owner.length]?.flags.find(({ keys }) => keys.join(".") === key);
    if (!slot || consents(slot, line.level)) continue;
    for (const mention of typed as Omit<Mention, "slot">[]) add(line, { ...mention, slot });
  }
}

/** A handler finds the words after `--` in `afterDashes` too. */
function markDashes(line: Line, args: Readonly<Record<string, unknown>>): void {
  const key = line.level.args.find(({ options }) => options.afterDashes)?.keys[0];
  if (key === undefined || !Object.hasOwn(args, key)) return;
  line.phase = { kind: "after-dashes", start: 0 };
  for (const word of [args[key]].flat()) line.words.push(`${word}`);
}

/** The line that a call stands for. The parser never sees it. */
export async function valueLine(root: RootCommand, { path, flags = {}, args = {}, carried = [] }: Call): Promise<Line> {
  const level = await levelNamed(root, path);
  const line = emptyLine(level);
  carry(line, carried);
  for (const [key, data] of Object.entries(flags)) {
    const slot = level.visible.get(key);
    if (!slot || slot.options.argv === false || consents(slot, level))
      throw refusal(level, "flag", "unknown-flag", key);
    add(line, mentionOf(slot, data));
  }
  for (const [key, data] of Object.entries(args)) {
    const slot = level.args.find(({ keys }) => keys[0] === key);
    if (!slot) throw refusal(level, "argument", "unexpected-argument", key);
    add(line, mentionOf(slot, data));
  }
  markDashes(line, args);
  return line;
}
