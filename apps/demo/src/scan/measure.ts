import { open } from "node:fs/promises";

const NEWLINE = 10;
/** Git's own test for a binary file: a zero byte within this many of the start. */
const SNIFFED_BYTES = 8000;

/** Counts a file through one buffer, whatever its size. A binary file gives nothing. */
export async function measure(location: Buffer, buffer: Buffer): Promise<{ lines: number; bytes: number } | undefined> {
  const file = await open(location);
  try {
    let [lines, bytes, last] = [0, 0, NEWLINE];
    for (;;) {
      const { bytesRead } = await file.read(buffer);
      if (bytesRead === 0) return { lines: last === NEWLINE ? lines : lines + 1, bytes };
      const chunk = buffer.subarray(0, bytesRead);
      if (bytes === 0 && chunk.subarray(0, SNIFFED_BYTES).includes(0)) return undefined;
      for (let at = chunk.indexOf(NEWLINE); at >= 0; at = chunk.indexOf(NEWLINE, at + 1)) lines++;
      bytes += bytesRead;
      last = chunk.readUInt8(bytesRead - 1);
    }
  } finally {
    await file.close();
  }
}
