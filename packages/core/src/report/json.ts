/** JSON leaves these as they are, and a terminal would obey them. */
const CONTROLS = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** The kinds of object whose content is not in their members, so that JSON would have `{}` for them. */
const OPAQUE = / ((Weak)?(Map|Set)|Promise|Error|RegExp|ArrayBuffer|.*(Gen|It)erator)]/;

/** What `JSON.stringify` would drop or change without a word. */
function lossOf(value: unknown): string | false | undefined {
  if (typeof value === "number") return !Number.isFinite(value) && `${value}`;
  const kind = typeof value === "object" && OPAQUE.exec({}.toString.call(value))?.[1];
  return kind && `${/^[AEI]/.test(kind) ? "an" : "a"} ${kind}`;
}

/** The JSON of a value, in which a bigint is a string of digits. It throws where JSON cannot hold the value. */
export function toJson(data: unknown, indent?: number): string {
  function replacer(this: Record<string, unknown>, key: string, value: unknown) {
    // A date has been through its own `toJSON` by now.
    const loss = value === null && this[key] instanceof Date ? "an invalid Date" : lossOf(value);
    if (loss) throw new Error(`${key ? `"${key}"` : "it"} is ${loss}`);
    return typeof value === "bigint" ? `${value}` : value;
  }
  try {
    const text = JSON.stringify(data, replacer, indent) ?? "null";
    return text.replace(CONTROLS, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
  } catch (error) {
    const message = `the result cannot be printed as JSON: ${(error as Error).message}`;
    throw Object.assign(new Error(message), { code: "unprintable-result" });
  }
}
