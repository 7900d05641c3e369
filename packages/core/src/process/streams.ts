/** How long code that never yields may go on writing to a closed pipe. It may yet end, and with an error of its own. */
const PATIENCE_MS = 500;
/** `console.log` swallows what is thrown, and after this many tries only an exit ends its loop. */
const MOST_THROWS = 1000;

function guard(stream: NodeJS.WriteStream, onClosed: (() => void) | undefined): void {
  // Node queues writes to a full pipe in memory, where an exit would lose them. Waiting loses nothing.
  (stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
  // On Windows, a write that is blocked when the reader leaves ends with EOF.
  const isClosed = (error: unknown) =>
    ["EPIPE", "ECONNRESET", "EOF"].includes((error as NodeJS.ErrnoException | null)?.code as string);
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (isClosed(error)) onClosed?.();
    else if (stream.isTTY && error.code === "EIO") {
      // The terminal has been closed, and the hooks must still clean up.
      if (onClosed) process.exitCode = 1;
      onClosed?.();
    } else if (onClosed) {
      process.stderr.write(`error: cannot write the output: ${error.message}\n`);
      process.exit(1);
    }
  });
  if (!onClosed) return;
  const write = stream.write;
  let closed: { readonly error: unknown; readonly at: number } | undefined;
  let throws = 0;
  stream.write = (...input: unknown[]) => {
    if (!closed) {
      try {
        const result = Reflect.apply(write, stream, input);
        if (!isClosed(stream.errored)) return result;
        throw stream.errored;
      } catch (error) {
        // Deno may throw where Node only marks the stream.
        if (!isClosed(error)) throw error;
        closed = { error, at: Date.now() };
      }
      // Once the event loop has turned, the run is stopped in the usual way.
      setImmediate(() => {
        closed = undefined;
      });
      onClosed();
    } else if (Date.now() - closed.at > PATIENCE_MS) {
      if (++throws > MOST_THROWS) process.exit();
      throw closed.error;
    } else (input.find((each) => typeof each === "function") as (() => void) | undefined)?.();
    return true;
  };
}

/**
 * Guards standard output and error from the moment that anything, `console.log` too, first touches them.
 * Touching them here would cost every run milliseconds. Returns a function that waits for what was written.
 */
export function guardStreams(onClosed: () => void): () => Promise<unknown> {
  const touched = new Set<NodeJS.WriteStream>();
  for (const name of ["stdout", "stderr"] as const) {
    const original = Object.getOwnPropertyDescriptor(process, name);
    const get = () => {
      const stream: NodeJS.WriteStream = original?.get ? original.get.call(process) : original?.value;
      if (!touched.has(stream)) guard(stream, name === "stdout" ? onClosed : undefined);
      touched.add(stream);
      return stream;
    };
    if (original?.get && original.configurable) Object.defineProperty(process, name, { ...original, get });
    else get();
  }
  const drained = (stream: NodeJS.WriteStream) =>
    stream.writableLength > 0 && !stream.errored && new Promise((done) => stream.write("", done));
  return () => Promise.all([process.stdout, process.stderr].map(drained));
}
