/** JSON leaves these as they are, and a terminal would obey them. */
const CONTROLS = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** What `JSON.stringify` would drop or change without a word. */
function lossOf(value: unknown): string | false {
  if (value instanceof Map || value instanceof Set) return `a ${value.constructor.name}`;
  return typeof value === "number" && !Number.isFinite(value) && `${value}`;
}

/** The JSON of a value, in which a bigint is a string of digits. It throws where JSON cannot hold the value. */
export function toJson(data: unknown, indent?: number): string {
  const replacer = (key: string, value: unknown) => {
    const loss = lossOf(value);
    if (loss) throw new Error(`${key ? `"${key}"` : "it"} is ${loss}`);
    return typeof value === "bigint" ? `${value}` : value;
  };
  try {
    const text = JSON.stringify(data, replacer, indent) ?? "null";
    return text.replace(CONTROLS, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`);
  } catch (error) {
    const message = `the result cannot be printed as JSON: ${(error as Error).message}`;
    throw Object.assign(new Error(message), { code: "unprintable-result" });
  }
}
