import { decode, encode } from "@jridgewell/sourcemap-codec";

/** A source map that keeps only the places where the source line changes, which is all that a stack trace needs. */
export function linesOnly(text) {
  const map = JSON.parse(text);
  const isNewLine = ([, source, line], at, all) => source !== all[at - 1]?.[1] || line !== all[at - 1]?.[2];
  const lines = decode(map.mappings).map((places) => places.filter(isNewLine).map((place) => place.slice(0, 4)));
  return JSON.stringify({ ...map, names: [], mappings: encode(lines) });
}
