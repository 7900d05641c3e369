import type { OutputStream } from "@bunting/cli";
import { createStatus } from "../output/status.js";
import { measure } from "./measure.js";
import { extensionOf, NEVER_COUNTED, walk } from "./walk.js";

export interface FileCount {
  readonly path: string;
  readonly extension: string;
  readonly lines: number;
  readonly bytes: number;
}

export interface ScannerOptions {
  readonly cwd: string;
  readonly stderr: OutputStream;
  readonly extensions: readonly string[];
  readonly exclude: readonly string[];
  readonly progress: boolean;
}

export interface Scanner {
  /** Counts each text file under the folders. One that cannot be read gets a warning. */
  scan(dirs: readonly string[]): AsyncGenerator<FileCount>;
  /** Stops any scan, and clears the progress line. */
  close(): void;
}

export function createScanner({ cwd, stderr, extensions, exclude, progress }: ScannerOptions): Scanner {
  const status = createStatus(stderr, progress);
  const wanted = new Set(extensions.map((extension) => extension.replace(/^\./, "").toLowerCase()));
  const skip = new Set([...NEVER_COUNTED, ...exclude]);
  const onError = (path: string, error: unknown) =>
    status.warn(`skipped ${path}: cannot read it (${(error as NodeJS.ErrnoException).code})`);
  let closed = false;
  return {
    async *scan(dirs) {
      const buffer = Buffer.allocUnsafe(256 * 1024);
      let seen = 0;
      status.start(() => `Counting: ${seen.toLocaleString("en")} files`);
      try {
        for await (const { path, location } of walk(dirs, { cwd, skip, onError })) {
          if (closed) throw new DOMException("The count was stopped", "AbortError");
          seen++;
          const extension = extensionOf(path);
          if (wanted.size > 0 && !wanted.has(extension)) continue;
          const size = await measure(location, buffer).catch((error) => onError(path, error));
          if (size) yield { path, extension, ...size };
        }
      } finally {
        status.stop();
      }
    },
    close() {
      closed = true;
      status.stop();
    },
  };
}
