import type { TextStyle } from "./style.js";

/** The codes that start and end each tone. The terminal's own palette suits them to its background. */
const TONES = {
  title: ["35", "39"],
  placeholder: ["3", "23"],
  good: ["32", "39"],
  warning: ["33", "39"],
  error: ["31", "39"],
};

/** Text in one of the tones that help and errors use besides those of `TextStyle`. It stays plain when colour is off. */
export function paint(
  style: TextStyle,
  tone: "title" | "placeholder" | "good" | "warning" | "error",
  text: string,
): string {
  const [on, off] = TONES[tone];
  return style.colored && text ? `\x1b[${on}m${text}\x1b[${off}m` : text;
}
