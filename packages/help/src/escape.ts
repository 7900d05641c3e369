// A web address becomes an explicit link: GitHub would find it anyway, and take any backslash in it literally.
const ADDRESS = /\bhttps?:\/\/(?:(?!&#?\w+;)[\w\-.~:/?#@!$&*+,;=%])*[\w/=]/;
const MARKUP = /[\\`*[\]<>|~#${}]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])|(?<=www)\.|:(?=\/\/)|!(?=\[)/;
const SPECIAL = new RegExp(`(${ADDRESS.source})|${MARKUP.source}`, "gi");

/** One line of text, with nothing left in it that Markdown would read as markup. */
export function text(line: string): string {
  return line.trim().replace(SPECIAL, (found, address) => (address ? `<${found}>` : `\\${found}`));
}

/** As `text`, for the start of a line, where more is markup: list markers, rules and the underline of a heading. */
export function textLine(line: string): string {
  return text(line)
    .replace(/^[-+=:]/, "\\$&")
    .replace(/^(\d+)([.)])(?=\s|$)/, "$1\\$2");
}

const longestTicks = (body: string) => (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);

/** One line as a code span, outside a table. */
export function span(line: string): string {
  const ticks = "`".repeat(longestTicks(line) + 1);
  const pad = /^[` ]|[` ]$/.test(line) && line.trim() ? " " : "";
  return line && ticks + pad + line + pad + ticks;
}

/** A code span that is safe in a table cell. */
export function code(line: string): string {
  // Parsers disagree on a backslash ahead of a pipe in a span, so that case is written without one.
  if (line.includes("\\|")) return `<code>${text(line)}</code>`;
  return span(line.replaceAll("|", "\\|"));
}

/** A code block that nothing in its body can end. */
export function fenced(body: string, language: string): string {
  const fence = "`".repeat(Math.max(3, longestTicks(body) + 1));
  return `${fence}${language}\n${body}\n${fence}`;
}

/** Paragraphs with their line breaks. One that is laid out with spaces keeps them by being a code block. */
export function prose(body: string): string {
  return body
    .split(/\n\s*\n/)
    .map((paragraph) =>
      /^[ \t]|\S(?: {3}|\t)\s*\S/m.test(paragraph)
        ? fenced(paragraph, "text")
        : paragraph.split("\n").map(textLine).join("\\\n"),
    )
    .join("\n\n");
}

/** A link round a label that is Markdown already. With no destination it is the label alone. */
export function link(label: string, destination: string | undefined): string {
  if (destination === undefined) return label;
  return `[${label}](${destination.replace(/[\s()<>|\\]/g, (found) => `%${found.charCodeAt(0).toString(16).padStart(2, "0")}`)})`;
}
