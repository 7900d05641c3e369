export { valueText } from "./edit/bracketed.js";
export { Draft, type Span } from "./edit/draft.js";
export { editInline } from "./edit/inline.js";
export type { Outline, OutlineItem, Syntax } from "./edit/outline.js";
export { isSame, rowsOf } from "./edit/rows.js";
export { doubleQuoted, isScalar, literalText, type Member, membersOf, nested } from "./edit/values.js";
