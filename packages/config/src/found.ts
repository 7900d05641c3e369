import type { Found } from "@bunting/core";
import type { DocumentEntry } from "./document.js";
import { Place, type Reading, typedValue } from "./typed.js";

/** Adds `typed` and `locate`. They do no work until used, and are not enumerable, as programs compare a `Found` whole. */
export function withTypes(found: Found, entry: DocumentEntry, reading: Reading): Found {
  let known: { readonly typed: unknown } | undefined;
  let top: Place | undefined;
  const get = () => {
    known ??= { typed: typedValue(entry, reading) };
    return known.typed;
  };
  const locate: Found["locate"] = (path) => {
    top ??= Place.of(entry, found.origin, reading);
    return top.nearest(path).origin;
  };
  return Object.defineProperties(found, { typed: { get }, locate: { value: locate } });
}

/** A copy with some members changed. Spreading would lose `typed` and `locate`. */
export function copyFound(found: Found, changes: Partial<Found>): Found {
  const members = { ...Object.getOwnPropertyDescriptors(found), ...Object.getOwnPropertyDescriptors(changes) };
  return Object.defineProperties({}, members) as Found;
}
