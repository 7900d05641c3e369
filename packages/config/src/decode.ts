import { mixedAt } from "./mixed-encodings.js";
import { configError } from "./position.js";

function encodingOf([first, second]: Uint8Array): string {
  // With no byte-order mark, UTF-16 still shows in the zero half of its first ASCII character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

/** Bytes as text. Anything but valid UTF-8 or UTF-16 is refused, since a guess could garble a value. */
export function decode(bytes: Uint8Array, name: string): string {
  const encoding = encodingOf(bytes);
  let text: string | undefined;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Refused below.
  }
  const isText = text !== undefined && !text.includes("\0");
  if (isText && encoding === "utf-8") return text as string;
  const mixed = mixedAt(bytes, encoding);
  if (isText && mixed < 0) return text as string;
  const loose = new TextDecoder(encoding).decode(mixed < 0 ? bytes : bytes.subarray(0, mixed));
  const line = (mixed < 0 ? loose.slice(0, loose.search(/[\0\ufffd]/)) : loose).split("\n").length;
  const message =
    mixed < 0
      ? "the encoding is not valid UTF-8 or UTF-16 text; save the file as UTF-8"
      : "the encoding changes here between UTF-16 and UTF-8, as when PowerShell and another shell write to one file; write it again as UTF-8";
  throw configError("bad-encoding", message, { kind: "config", name, line });
}
