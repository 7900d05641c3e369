import { type Converted, MALFORMED } from "./converted.js";

export function parseUrl(text: string): Converted<URL> {
  // `URL` would drop the white space, and would read `localhost:8080` or `C:\x` as a scheme and a path.
  const misread = /^\s|\s$|[\t\r\n]|^.:|^[^:/]+:\d{1,5}(\/|$)/.test(text);
  return !misread && URL.canParse(text) ? { value: new URL(text) } : MALFORMED;
}
