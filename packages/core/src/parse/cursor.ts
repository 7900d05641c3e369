/** The words of a line that have not been read yet. */
export interface Cursor {
  /** The next word, which stays the next. */
  peek(): string | undefined;
  /** The next word, which is then read. */
  take(): string | undefined;
  takeRest(): string[];
}

export function cursorOver(words: readonly string[]): Cursor {
  const ahead = words.toReversed();
  return { peek: () => ahead.at(-1), take: () => ahead.pop(), takeRest: () => ahead.splice(0).reverse() };
}
