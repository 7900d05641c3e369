import { fold, foldedKeys } from "../resolve/key-index.js";
import { configKeysOf, takesTable } from "../tree/config-keys.js";
import type { Slot } from "../tree/model.js";
import { collects, takesConfig } from "../tree/slot.js";

/** The options about sources and structured values that make no sense on this flag. */
export function* settingMistakes(slot: Slot): Generator<string> {
  const { options, type, schema, role, level } = slot;
  if (options.merge && !collects(slot)) yield "has merge, which only a list or a map can have";
  if (options.unit !== undefined && type !== "duration") yield "has a unit, which only a duration can have";
  else if (options.unit !== undefined && !["ms", "s", "m", "h", "d", "w"].includes(options.unit))
    yield 'has an unknown unit; expected "ms", "s", "m", "h", "d" or "w"';
  if (options.parse && !schema) yield "has parse, which only a data flag can have";
  if (type === "custom" && !slot.parser && !slot.places && typeof schema?.["~standard"]?.validate !== "function")
    yield "has no Standard Schema, such as one of Zod, Valibot or ArkType";
  if (schema && (role !== "flag" || options.multiple || options.negatable || options.implicit !== undefined))
    yield "is data, which must be a flag with no multiple, negatable or implicit; let its schema take a list";
  if (options.configKey === undefined) return;
  const keys = configKeysOf(slot);
  if (!takesConfig(slot) && !options.sources) yield "has a configKey, but config cannot set it";
  if (keys.length === 0 || keys.flat().some((name) => !fold(name)))
    yield 'has an empty name in its configKey; expected keys such as "server.port"';
  const tables = [...level.visible.values()].filter(takesTable).flatMap(foldedKeys);
  const inside = keys.find((key) => key.some((_, end) => tables.includes(fold(key.slice(0, end).join("")))));
  if (inside) yield `has the configKey "${inside.join(".")}", which is inside the value of a map or a data flag`;
  const section = keys.find(
    ([first = "", next]) => next && level.active.some((each) => Object.hasOwn(each.commands, first)),
  );
  if (section)
    yield `has the configKey "${section.join(".")}", which starts with a subcommand's name; leave that name out`;
}
