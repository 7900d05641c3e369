import {
  blockLines,
  displayWidth,
  fullOutline,
  type HelpBlock,
  type HelpData,
  type HelpTarget,
  type TextHelpOptions,
  type TextStyle,
  textStyle,
  wrap,
} from "@bunting/help";

function lines(block: HelpBlock, style: TextStyle): string[] {
  if (!block.header) return blockLines(block, style, { indent: 0 });
  const header = `${block.header}:`;
  if ("text" in block && !/[\t\n]/.test(block.text) && displayWidth(`${header} ${block.text}`) <= style.width) {
    return [`${style.heading(header)} ${block.text}`];
  }
  return [...wrap(header, style.width).map(style.heading), ...blockLines(block, style, { indent: 1, gap: 2, hang: 3 })];
}

export function compact(data: HelpData, target: HelpTarget, options: TextHelpOptions): string {
  const style = textStyle(options, target);
  const all = fullOutline(data, style).flatMap((block) => lines(block, style));
  return `${all.filter((line) => line.trim()).join("\n")}\n`;
}
