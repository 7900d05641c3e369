/** What a scalar with no quotes and no tag stands for. Only null is told from text. */
export function bareValue(text: string): string | null {
  return ["", "~", "null", "Null", "NULL"].includes(text) ? null : text;
}
