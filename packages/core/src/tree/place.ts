import type { FlagSet } from "../definition/parameter.js";
import type { BuiltInFlagOptions } from "../definition/settings.js";
import type { Level, Slot } from "./model.js";
import { collects, createSlot, isRequired, kebab } from "./slot.js";

function check(slot: Slot): Slot {
  const { options, level, name } = slot;
  const { short } = options;
  if (!slot.type) level.flaws.push(["not-a-parameter", name]);
  if (options.required && options.default !== undefined) level.flaws.push(["required-with-default", name]);
  if (short && (short.length > 1 ? Array.from(short).length > 1 : "-= ".includes(short)))
    level.flaws.push(["bad-name", short]);
  const { greedy, bareNumber, afterDashes, trim, optional, negatable, long } = options;
  if (
    greedy ||
    bareNumber ||
    afterDashes ||
    trim ||
    optional ||
    slot.places ||
    long !== undefined ||
    (negatable && slot.type !== "boolean")
  )
    level.hasDialect = true;
  return slot;
}

function placeGroup(level: Level, members: FlagSet, keys: readonly string[]): void {
  const [key = ""] = keys;
  const isCommand = ({ commands }: Level) => Object.hasOwn(commands, key) || Object.hasOwn(commands, kebab(key));
  if (keys.length === 1 && level.active.some(isCommand)) level.flaws.push(["group-is-command", key]);
  placeOwn(level, members, keys);
}

export function placeOwn(level: Level, flags: FlagSet, groups: readonly string[]): void {
  const { spellings, visible, flaws } = level;
  for (const key in flags) {
    const flag = flags[key] as FlagSet[string];
    const keys = groups.concat(key);
    const dotted = keys.join(".");
    const inherited = visible.get(dotted);
    if (inherited?.options.overridable) visible.delete(dotted);
    else if (inherited) flaws.push(["redeclared-flag", dotted]);
    if (flag?.type === "group") {
      placeGroup(level, flag.members, keys);
      continue;
    }
    const slot = check(createSlot(level, "flag", keys, flag ?? {}));
    level.flags.push(slot);
    visible.set(dotted, slot);
    for (const spelling of slot.spellings) {
      const other = spellings.get(spelling);
      if (
        other &&
        other !== inherited &&
        other !== slot &&
        !other.options.overridable &&
        level.active.includes(other.level)
      ) {
        flaws.push([other.level === level ? "duplicate-flag" : "redeclared-flag", spelling]);
      }
      spellings.set(spelling, slot);
    }
  }
}

/** A standalone command's ancestors may still be given their flags, but these have no value in it. */
export function placeInherited(level: Level, ancestor: Level): void {
  for (const slot of ancestor.flags) {
    if (slot.options.local) continue;
    for (const spelling of slot.spellings) level.spellings.set(spelling, slot);
    if (!level.active.includes(ancestor)) continue;
    level.visible.set(slot.keys.join("."), slot);
    const top = slot.keys[0] as string;
    if (slot.keys.length === 1) continue;
    if (Object.hasOwn(level.commands, top)) level.flaws.push(["group-is-command", top]);
    if ((level.definition.flags?.[top]?.type ?? "group") !== "group") level.flaws.push(["redeclared-flag", top]);
  }
}

/** An author's own flag keeps any spelling that it shares with a built-in one. */
export function placeBuiltIn(
  level: Level,
  role: "help" | "version",
  owner: Level,
  custom: BuiltInFlagOptions | false = {},
): void {
  if (!custom) return;
  const { name = role, short = role === "help" ? "h" : "V", aliases, description, env } = custom;
  const slot = createSlot(owner, role, [name], {
    type: "boolean",
    options: { short: short || undefined, aliases, description, env },
  });
  if (level.spellings.has(`--${slot.name}`)) return;
  level.builtIns.push(slot);
  for (const spelling of slot.spellings) if (!level.spellings.has(spelling)) level.spellings.set(spelling, slot);
}

export function placeJson(level: Level): void {
  if (level.spellings.has("--json") || level.visible.has("json")) return;
  const options = { env: false, config: false, local: true, description: "Print the result as JSON" } as const;
  level.jsonFlag = createSlot(level, "flag", ["json"], { type: "boolean", options });
  level.builtIns.push(level.jsonFlag);
  level.spellings.set("--json", level.jsonFlag);
}

export function placeArguments(level: Level): void {
  const { args, flaws } = level;
  for (const [key, argument] of Object.entries(level.definition.args ?? {})) {
    const slot = check(createSlot(level, "argument", [key], argument ?? {}));
    const earlier = slot.options.afterDashes ? [] : args.filter(({ options }) => !options.afterDashes);
    if (earlier.some(collects) && (collects(slot) || !isRequired(slot))) flaws.push(["ambiguous-arguments", key]);
    else if (isRequired(slot) && !earlier.every(isRequired)) flaws.push(["required-after-optional", key]);
    args.push(slot);
  }
}
