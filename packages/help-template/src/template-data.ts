import { type HelpData, printable, type TextStyle } from "@bunting/help";

const ORDERED = ["commands", "flags", "globalFlags", "settings"];

type OptionalKey = { [Key in keyof HelpData]-?: undefined extends HelpData[Key] ? Key : never }[keyof HelpData];

const ABSENT: Record<OptionalKey, undefined> = {
  version: undefined,
  copyright: undefined,
  description: undefined,
  longDescription: undefined,
  category: undefined,
  deprecated: undefined,
  effect: undefined,
  result: undefined,
  conditions: undefined,
  argFiles: undefined,
  helpCommand: undefined,
  defaultCommand: undefined,
  configFiles: undefined,
  confirm: undefined,
  instructions: undefined,
  text: undefined,
};

/** The data as a template sees it: sorted if asked, with control characters spelled out, and loud about a typo. */
export function templateData(data: HelpData, style: TextStyle): object {
  const shown = JSON.parse(JSON.stringify(data), (key, value) => {
    if (typeof value === "string") return printable(value);
    // Constraints and conditions have `flags` too, which keep their order.
    return ORDERED.includes(key) && value?.[0]?.name !== undefined ? style.order(value) : value;
  });
  return new Proxy(shown, {
    get(members, key) {
      if (typeof key === "symbol" || key === "toJSON" || key in members || key in ABSENT) return members[key];
      throw new Error(`it.${key} does not exist. The members are ${Object.keys({ ...members, ...ABSENT }).join(", ")}`);
    },
  });
}
