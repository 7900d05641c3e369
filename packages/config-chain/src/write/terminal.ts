import { doubleQuoted } from "@bunting/config/edit";

/** Text as it is, or in quotes with escapes if a terminal would obey any of it. */
export function printable(text: string): string {
  if (!/[\p{Cc}\u2028-\u202e\u2066-\u2069]/u.test(text)) return text;
  return doubleQuoted(text).replace(/[\u202a-\u202e\u2066-\u2069]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16)}`);
}
