import { type Converted, MALFORMED } from "./converted.js";

export function parseBoolean(text: string): Converted<boolean> {
  const index = ["false", "true", "no", "yes", "off", "on", "0", "1"].indexOf(text.toLowerCase());
  return index < 0 ? MALFORMED : { value: index % 2 === 1 };
}
