/** Whether one slip turns a word into the other: a character that is wrong, missing or extra, or two that are swapped. */
function isOneSlip(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const [left, right] = [a.slice(start), b.slice(start)];
  const isSwap = left[0] === right[1] && left[1] === right[0] && left.slice(2) === right.slice(2);
  return isSwap || left.slice(1) === right.slice(1) || left.slice(1) === right || left === right.slice(1);
}

/** The name that a word most likely stands for: in other letter case, with one slip, or shorter or longer, as `prod` is. */
export function nearName(word: string, names: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const find = (isNear: (name: string) => boolean) => names.find((name) => isNear(name.toLowerCase()));
  return (
    find((name) => name === typed) ??
    find((name) => typed.length > 2 && isOneSlip(typed, name)) ??
    find((name) => Math.min(name.length, typed.length) > 1 && (name.startsWith(typed) || typed.startsWith(name)))
  );
}
