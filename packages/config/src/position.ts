import { type Origin, UsageError } from "@bunting/core";

/** Makes a function that turns an index into a text into an origin with a line and a column. */
export function locator(name: string, text = ""): (offset?: number) => Origin {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return (offset) => {
    if (offset === undefined) return { kind: "config", name };
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return { kind: "config", name, line: low + 1, column: offset - (starts[low] as number) + 1 };
  };
}

export function configError(code: string, message: string, origin: Origin): UsageError {
  return new UsageError({ code, message, origin });
}
