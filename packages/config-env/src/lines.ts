import { type Statement, statementAt } from "./statement.js";

/** The lines that assign to one name. */
interface Assignments {
  /** Their offsets, in order. */
  readonly places: readonly number[];
  /** The one that was last asked for. A long line is not read again for each use of its variable. */
  recent?: readonly [place: number, Statement];
}

/** How many of these numbers, which are in order, are below a bound. */
function countBelow(numbers: readonly number[], bound: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] as number) < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Finds the last line above a statement that assigns to exactly this name. That line may be malformed. */
export type FindAbove = (name: string, below: Statement) => Statement | undefined;

/** `candidates` gives where the lines start that may have a name, in order. */
export function finderAbove(text: string, candidates: (name: string) => readonly number[]): FindAbove {
  const byName = new Map<string, Assignments>();
  const offsetIfAssigns = (name: string, place: number) => {
    const statement = place >= 0 && statementAt(text, place);
    return statement && statement.key === name && !statement.exports ? statement.offset : [];
  };
  return (name, { offset }) => {
    const known: Assignments = byName.get(name) ?? {
      places: candidates(name).flatMap((at) => offsetIfAssigns(name, at)),
    };
    if (known.places.length > 0) byName.set(name, known);
    const place = known.places[countBelow(known.places, offset) - 1];
    if (place === undefined) return undefined;
    if (known.recent?.[0] !== place) known.recent = [place, statementAt(text, place)];
    return known.recent[1];
  };
}
