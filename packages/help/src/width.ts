import stringWidth from "fast-string-width";

/** The number of terminal cells that one line takes: two for Chinese text and emoji, none for colour codes. */
export function displayWidth(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}
