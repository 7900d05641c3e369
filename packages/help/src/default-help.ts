import { layout } from "./layout.js";
import type { HelpRenderer, TextHelpOptions } from "./model.js";
import { outline } from "./outline.js";
import { textStyle } from "./style.js";

/** The renderer that Bunting uses unless told otherwise: headed sections with lined-up columns. */
export function defaultHelp(options: TextHelpOptions = {}): HelpRenderer {
  return (data, target) => {
    const style = textStyle(options, target);
    return layout(outline(data, style), style);
  };
}
