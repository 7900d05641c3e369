import { UsageError } from "../base/errors.js";
import { quote } from "../base/quote.js";
import { addCommand, emptySection, fold } from "../resolve/key-index.js";
import { undeclaredKeys } from "../resolve/unknown-keys.js";
import { configKeysOf, shownKey } from "../tree/config-keys.js";
import { createChild, sound } from "../tree/level.js";
import type { Level, Slot } from "../tree/model.js";
import { takesConfig } from "../tree/slot.js";
import { repeats } from "../tree/walk.js";

// From a dotted key, as a user types it, to the flags that a value under it would reach.

/** A flag, or an argument that config may set, at one command that has it. */
export interface Use {
  readonly at: Level;
  readonly slot: Slot;
}

export interface Match {
  /** The command whose section holds the key. */
  readonly holder: Level;
  /** Every flag that the section can hold. */
  readonly neighbours: readonly Use[];
  readonly uses: readonly [Use, ...Use[]];
  readonly entry: string | undefined;
}

/** A command and those below it that read its config, parents first. */
async function readers(level: Level): Promise<Level[]> {
  const found = [await sound(level)];
  for (const name of repeats(level) ? [] : Object.keys(level.commands)) {
    const child = await createChild(level, name);
    if (!child.definition.standalone) found.push(...(await readers(child)));
  }
  return found;
}

const usesAt = (at: Level): Use[] =>
  [...at.visible.values(), ...at.args.filter(takesConfig)].map((slot) => ({ at, slot }));

/** The commands that the first names of a key lead through, the root first. */
async function holdersOf(top: Level, names: readonly string[]): Promise<Level[]> {
  const name = names.length > 1 ? Object.keys(top.commands).find((each) => fold(each) === fold(names[0] ?? "")) : "";
  const child = name ? await createChild(top, name) : undefined;
  return child && !child.definition.standalone ? [top, ...(await holdersOf(child, names.slice(1)))] : [top];
}

function matchIn(holder: Level, neighbours: readonly Use[], names: readonly string[]): Match | undefined {
  const spelled = (count: number, fits: (slot: Slot, key: readonly string[]) => boolean): Match | undefined => {
    const folded = fold(names.slice(0, count).join(""));
    const all = neighbours.filter(({ slot }) =>
      configKeysOf(slot).some((key) => fold(key.join("")) === folded && fits(slot, key)),
    );
    const settable = all.filter(({ slot }) => takesConfig(slot));
    const [first, ...others] = settable.length > 0 ? settable : all;
    const entry = count < names.length ? names.slice(count).join(".") : undefined;
    return first && entry !== "" ? { holder, neighbours, uses: [first, ...others], entry } : undefined;
  };
  // As in a file, `env.file` is an entry of the map `env` before it is a spelling of `env-file`.
  let match = spelled(names.length, (_, key) => key.length === names.length);
  for (let count = names.length - 1; count > 0; count--) match ??= spelled(count, ({ type }) => type === "map");
  return match ?? spelled(names.length, () => true);
}

async function unknownKey(top: Level, key: string): Promise<UsageError> {
  const index = emptySection();
  for (const level of await readers(top)) addCommand(index, level);
  const origin = { kind: "argv", name: "key" } as const;
  const [[, problem] = []] = undeclaredKeys(index, [{ path: key.split("."), origin }], true);
  const message = `unknown key ${quote(key)}; only a whole setting or a map's entry has a key`;
  return new UsageError(problem ?? { code: "unknown-key", message });
}

/** The flags that a key names. The innermost command's section is tried first. */
export async function matchKey(top: Level, key: string): Promise<Match> {
  const names = key.split(".");
  for (const holder of (await holdersOf(top, names)).reverse()) {
    const match = matchIn(holder, (await readers(holder)).flatMap(usesAt), names.slice(holder.path.length));
    if (match) return match;
  }
  // What follows one of these was meant as a value, and may be secret.
  throw await unknownKey(top, key.replace(/(?<=[\s:=]).+/s, "..."));
}

/** Each key that config may hold: a command's own flags in its section, and those that it inherits too. */
export async function allKeys(top: Level): Promise<(Use & { readonly key: string })[]> {
  return (await readers(top))
    .flatMap(usesAt)
    .filter(({ slot }) => takesConfig(slot))
    .map((use) => ({ ...use, key: shownKey(use.slot, use.at.path) }));
}
