// Core's `textFile` and `@bunting/config` share no code, so each has this file. A test keeps the two the same.

const ASSIGNMENT = /^[ \t]*(?:export )?[A-Za-z_][\w.-]{0,255} ?(?:=|: )/m;

/**
 * Where UTF-8 was appended to UTF-16 or the reverse, as an index into the bytes, or -1. Any even number of bytes reads
 * as UTF-16, so the sign is a stretch that has none of the zeros that ASCII has there, and that reads as lines of UTF-8.
 */
export function mixedAt(bytes: Uint8Array, encoding: string): number {
  const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  if (encoding === "utf-8") return raw.search(/(?:\xff\xfe)?(?:[\n\r -~]\0){2}/);
  const isLittle = encoding === "utf-16le";
  for (const { 0: stretch, index } of raw.matchAll(/[^\0]+/g)) {
    const start = index === 0 ? 2 : index + (index % 2);
    const end = index + stretch.length;
    if (end - start < 3) continue;
    const isLast = end === raw.length;
    const text = isLast ? raw.slice(start) : stretch.slice(start - index, stretch.lastIndexOf("\n") + 1);
    const startsLine = index === 0 || raw.slice(start - 2, start) === (isLittle ? "\n\0" : "\0\n");
    // In UTF-16 too a line feed's byte ends each Gurmukhi letter or, if it is big-endian, a few Chinese ones.
    const endsLine = isLast && /(?<!\n[^\n])\n$/.test(text) && (isLittle || startsLine || ASSIGNMENT.test(text));
    if (!endsLine && !(startsLine && ASSIGNMENT.test(text))) continue;
    const isUtf8 = process.getBuiltinModule("node:buffer").isUtf8(Buffer.from(text, "latin1"));
    if (isUtf8 && !/[^\t\n\r -\xff]/.test(text)) return start;
  }
  return -1;
}
