// Draws terminals side by side. Each has its own background, so it can be read on a page of any colour.

import { screen } from "./screen.js";

const CELL = 7.8;
const ROW = 17;
const PADDING = 14;
const GAP = 10;
const FONTS = `ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace`;

const THEMES = {
  dark: {
    paper: "#16181d",
    edge: "#3a3f4b",
    ink: "#e2e5ea",
    colors: {
      red: "#ff7a7a",
      green: "#7fd88f",
      yellow: "#ecc46a",
      blue: "#7fb2ff",
      magenta: "#dd9bf5",
      cyan: "#62d0dd",
    },
  },
  light: {
    paper: "#fbfbfc",
    edge: "#cfd3da",
    ink: "#1e2127",
    colors: {
      red: "#c42430",
      green: "#1b7a35",
      yellow: "#8f6200",
      blue: "#1659c7",
      magenta: "#9132b5",
      cyan: "#00727f",
    },
  },
};

function rules({ paper, edge, ink, colors }) {
  const named = Object.entries(colors).map(([name, color]) => `.${name} { fill: ${color} }`);
  return [`rect { fill: ${paper}; stroke: ${edge} }`, `text { fill: ${ink} }`, ...named].join(" ");
}

const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const round = (length) => Math.round(length * 10) / 10;

function drawRun({ column, text, classes }, left, y) {
  const look = classes.length > 0 ? ` class="${classes.join(" ")}"` : "";
  const place = `x="${round(left + PADDING + column * CELL)}" y="${y}" textLength="${round([...text].length * CELL)}"`;
  return `<text ${place}${look}>${escaped(text)}</text>`;
}

/** A picture of `{ output, columns }` terminals. With no `theme` it is dark or light as its reader prefers. */
export function svg(terminals, { title, theme }) {
  const screens = terminals.map(({ output, columns }) => ({ rows: screen(output, columns), columns }));
  const height = Math.max(...screens.map(({ rows }) => rows.length)) * ROW + 2 * PADDING;
  const shapes = [];
  let left = 1;
  for (const { rows, columns } of screens) {
    const width = Math.ceil(columns * CELL) + 2 * PADDING;
    const baseline = (row) => PADDING + (row + 1) * ROW - 4;
    shapes.push(
      `<rect x="${left}" y="1" width="${width}" height="${height}" rx="8"/>`,
      ...rows.map((runs, row) => runs.map((run) => drawRun(run, left, baseline(row))).join("")).filter(Boolean),
    );
    left += width + GAP;
  }
  const size = [left - GAP + 1, height + 2];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size[0]}" height="${size[1]}" viewBox="0 0 ${size.join(" ")}" role="img">`,
    `<title>${escaped(title)}</title>`,
    "<style>",
    `text { font-family: ${FONTS}; font-size: 13px }`,
    ".bold { font-weight: bold } .italic { font-style: italic } .dim { opacity: 0.62 }",
    rules(THEMES[theme ?? "dark"]),
    ...(theme ? [] : [`@media (prefers-color-scheme: light) { ${rules(THEMES.light)} }`]),
    "</style>",
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
