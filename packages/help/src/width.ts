// The public function also holds the table of ambiguous characters, 2 kB that all help would load and never use.
// @ts-expect-error These two have no types. The library is inlined, so the build fails if they ever go.
import { _isFullwidth, _isWide } from "get-east-asian-width";

// Latin letters, common punctuation and box drawing.
const ONE_CELL_EACH = /^[ -~\xa0-\u02ff\u2010-\u2027\u2500-\u257f]*$/;

// These are strings because V8 looks up each \p{...} of a regex literal as the file is parsed, even one that never runs.
const PICTURE = "(?:\\p{Emoji}\\ufe0f|\\p{EBase}\\p{EMod}|\\p{EPres})";
const EMOJI = `\\p{RI}{2}|${PICTURE}(?:\\u200d(?:${PICTURE}|\\p{ExtPict}))*`;
const INVISIBLE = "(?!\\xad)[\\p{Mn}\\p{Me}\\p{Cf}\\p{Cc}\\u1160-\\u11ff]";
let special: RegExp | undefined;

/** The number of terminal cells that one line takes: two for Chinese text and emoji, none for colour codes. */
export function displayWidth(text: string): number {
  // Colour alone must not cost the Unicode pattern below, which takes 2 ms to make.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: it is how a colour code starts
  const bare = text.replace(/\x1b\[[\d;]*m/g, "");
  if (ONE_CELL_EACH.test(bare)) return bare.length;
  special ??= new RegExp(`(${EMOJI})|${INVISIBLE}`, "gu");
  let width = 0;
  for (const character of bare.replace(special, (_, emoji) => (emoji ? "  " : ""))) {
    const code = character.codePointAt(0) as number;
    width += _isWide(code) || _isFullwidth(code) ? 2 : 1;
  }
  return width;
}
