import type { FlagSet } from "../definition/parameter.js";
import type { Level } from "./level.js";
import { collects, createSlot, isRequired, kebab, type Slot } from "./slot.js";

function check(slot: Slot): Slot {
  const { options, level, name } = slot;
  if (!slot.type) level.flaws.push(["not-a-parameter", name]);
  if (options.required && options.default !== undefined) level.flaws.push(["required-with-default", name]);
  if (options.short && ([...options.short].length > 1 || "-= ".includes(options.short))) {
    level.flaws.push(["bad-name", options.short]);
  }
  return slot;
}

function placeOwn(level: Level, flags: FlagSet, groups: readonly string[]): void {
  const { spellings, visible, flaws } = level;
  for (const key in flags) {
    const flag = flags[key] as FlagSet[string];
    const keys = [...groups, key];
    const dotted = keys.join(".");
    if (visible.has(dotted)) flaws.push(["redeclared-flag", dotted]);
    if (flag?.type === "group") {
      const named = ({ commands }: Level) => Object.hasOwn(commands, key) || Object.hasOwn(commands, kebab(key));
      if (groups.length === 0 && level.active.some(named)) flaws.push(["group-is-command", key]);
      placeOwn(level, flag.members, keys);
      continue;
    }
    const slot = check(createSlot(level, "flag", keys, flag ?? {}));
    level.flags.push(slot);
    visible.set(dotted, slot);
    for (const spelling of slot.spellings) {
      const owner = spellings.get(spelling)?.level;
      if (owner && level.active.includes(owner)) {
        flaws.push([owner === level ? "duplicate-flag" : "redeclared-flag", spelling]);
      }
      spellings.set(spelling, slot);
    }
  }
}

/** An author's own flag keeps any spelling that it shares with a built-in one. */
function placeBuiltIn(level: Level, role: "help" | "version", owner: Level | undefined): void {
  const options = role === "help" ? level.helpFlag : owner?.definition.versionFlag;
  if (!owner || options === false) return;
  const { name = role, short = role === "help" ? "h" : "V", ...rest } = options ?? {};
  const slot = createSlot(owner, role, [name], { type: "boolean", options: { ...rest, short: short || undefined } });
  if (level.spellings.has(`--${slot.name}`)) return;
  level.builtIns.push(slot);
  for (const spelling of slot.spellings) if (!level.spellings.has(spelling)) level.spellings.set(spelling, slot);
}

/** Fills in the level's inherited, own and built-in flags. */
export function placeFlags(level: Level): void {
  for (const ancestor of level.parent?.lineage ?? []) {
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
  placeOwn(level, level.definition.flags ?? {}, []);
  placeBuiltIn(level, "help", level);
  placeBuiltIn(
    level,
    "version",
    level.lineage.findLast(({ definition }) => definition.version !== undefined),
  );
}

export function placeArguments(level: Level): void {
  const { args, flaws } = level;
  for (const [key, argument] of Object.entries(level.definition.args ?? {})) {
    const slot = check(createSlot(level, "argument", [key], argument ?? {}));
    if (args.some(collects) && (collects(slot) || !isRequired(slot))) flaws.push(["ambiguous-arguments", key]);
    else if (isRequired(slot) && !args.every(isRequired)) flaws.push(["required-after-optional", key]);
    args.push(slot);
  }
}
