import { type DocumentDetail, heapGuard } from "@bunting/config";
import { parse } from "smol-toml";
import { Scanner } from "./scanner.js";

/** A number, a boolean or a date. An integer is a bigint where a number might round it. */
function typedBare(written: string): unknown {
  const { value } = parse(`value=${written}`, { integersAsBigInt: "asNeeded" });
  // The library takes 30 February for a day in March. As text, it is for the reader of the value to refuse.
  const day = /^\d{4}-\d\d-(\d\d)/.exec(written);
  return day && new Date(day[0]).getUTCDate() !== Number(day[1]) ? written : value;
}

/** The type or the items of the value whose key's last name starts at an offset of a valid text. */
export function detailAt(text: string, start: number): DocumentDetail {
  const scanner = new Scanner(text);
  const guard = heapGuard();
  const pair = (isWanted: boolean): DocumentDetail => {
    scanner.key();
    scanner.skip("=");
    return value(isWanted);
  };
  const value = (isWanted: boolean): DocumentDetail => {
    guard(96);
    const first = scanner.peek();
    const offset = scanner.at;
    if (scanner.skip("[")) {
      const items: DocumentDetail[] = [];
      scanner.itemsUpTo("]", () => items.push(value(isWanted)));
      return { offset, items };
    }
    if (scanner.skip("{")) {
      // Its keys have offsets of their own to be asked about.
      scanner.itemsUpTo("}", () => pair(false));
      return { offset };
    }
    const written = scanner.scalar();
    return !isWanted || first === '"' || first === "'" ? { offset } : { offset, typed: typedBare(written) };
  };
  scanner.at = start;
  return pair(true);
}
