type Fonts = Readonly<Record<"typed" | "placeholder" | "sign", (text: string) => string>>;

// In turn: a word in angle brackets; a flag's name; any other word; a sign or a space.
const PART =
  /(?<=<)([^<>]+)(?=>)|((?<![^\s[({|,])-(?:(?!\.{3})[^\s[\]=|,)}])*)|((?:(?!\.{3})[^\s[\]<>{}()|,=])+)|\.{3}|./gsu;

/**
 * Sets a usage line or a flag's label as man pages do. What is typed as it stands is bold, and what stands for a value is
 * italic: a word in angle or square brackets, in capitals, or after a flag.
 */
export function typeset(text: string, fonts: Fonts): string {
  const isLabel = text.startsWith("-");
  const open: string[] = [];
  return text.replace(PART, (part, angled, flag, word) => {
    if (angled) return fonts.placeholder(part);
    if (flag) return fonts.typed(part);
    if (word) {
      const isValue = open.at(-1) !== "{" && (isLabel || open.length > 0 || /^[A-Z][A-Z\d_-]+$/.test(word));
      return (isValue ? fonts.placeholder : fonts.typed)(part);
    }
    if (part === "[" || part === "{") open.push(part);
    else if (part === "]" || part === "}") open.pop();
    return fonts.sign(part);
  });
}
